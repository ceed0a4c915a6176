package org.detsyn.synthesis.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Search;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.workflow.Segment;

/**
 * Shares one regime's deadline among the carriers of a chain. All give up the same share of the way from their fastest
 * to their leanest, allowing for the jitter that each passes on.
 */
final class DeadlineSplit {
    private static final int STEPS = 32;
    /** Budgets go up to twice the leanest bound, which leaves room for the envelope. The rest goes to the last carrier. */
    private static final int MOST_EASE = 2 * STEPS;

    private final List<Segment> segments;
    private final Flow flow;

    DeadlineSplit(List<Segment> segments, Flow flow) {
        this.segments = segments;
        this.flow = flow;
    }

    /** A limit on jitter is met if the latency keeps within it of the least latency. */
    Optional<Time> deadline() {
        Time least = segments.stream()
                .flatMap(segment -> Pace.of(segment, flow).stream())
                .map(Pace::least)
                .reduce(Time.ZERO, Time::plus);
        return Stream.concat(
                        flow.requirements().latency().stream(), flow.requirements().jitter().map(least::plus).stream())
                .reduce(Time::min);
    }

    /** A budget for each carrier; empty if even their fastest together miss the deadline. */
    Optional<List<Time>> budgets(Time deadline) {
        LongPredicate fits = ease ->
                budgets(ease).filter(budgets -> !sum(budgets).exceeds(deadline)).isPresent();
        return isHopeless(deadline) ? Optional.empty() : budgets(Search.bisect(MOST_EASE + 1, 0, fits));
    }

    /** The budgets where there is no deadline. */
    Optional<List<Time>> unhurried() {
        return budgets(MOST_EASE);
    }

    boolean isHopeless(Time deadline) {
        return budgets(0).filter(budgets -> !sum(budgets).exceeds(deadline)).isEmpty();
    }

    String explain(Time deadline) {
        Optional<List<Time>> fastest = budgets(0);
        if (fastest.isEmpty()) {
            String unbounded = segments.stream()
                    .filter(segment -> Pace.of(segment, flow).isEmpty())
                    .map(segment -> segment.problem().carrier().name())
                    .findFirst()
                    .orElse("a later carrier");
            return flow.name() + ": a deadline is split by the kernel's bounds, and " + unbounded
                    + " has none: it cannot carry the load, or none of its mechanisms has a usable model.";
        }
        String terms = IntStream.range(0, segments.size())
                .mapToObj(index -> segments.get(index).problem().carrier().name() + " "
                        + Words.up(fastest.get().get(index)))
                .collect(Collectors.joining(" + "));
        Time total = sum(fastest.get());
        String remedy = flow.requirements()
                .latency()
                .filter(deadline::equals)
                .map(latency -> "require latency <= " + Words.up(total))
                .orElseGet(() -> "require jitter <= "
                        + Words.up(flow.requirements()
                                .jitter()
                                .orElseThrow()
                                .plus(total)
                                .minus(deadline)));
        return flow.name() + ": even with the largest grants the chain takes " + terms + ", over the "
                + Words.down(deadline) + " that its requirements allow. What would do: " + remedy + ".";
    }

    private Optional<List<Time>> budgets(long ease) {
        List<Time> budgets = new ArrayList<>();
        Time jitter = flow.jitter();
        for (Segment segment : segments) {
            Optional<Pace> pace = Pace.of(segment, flow.withJitter(jitter));
            if (pace.isEmpty()) {
                return Optional.empty();
            }
            Time budget = Time.ofNanos(1)
                    .times(pace.get().budget(Rational.of(ease, STEPS)).nanos().ceil());
            budgets.add(budget);
            jitter = jitter.plus(budget).minus(pace.get().least());
        }
        return Optional.of(budgets);
    }

    private static Time sum(List<Time> times) {
        return times.stream().reduce(Time.ZERO, Time::plus);
    }
}
