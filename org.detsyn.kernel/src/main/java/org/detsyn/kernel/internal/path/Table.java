package org.detsyn.kernel.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;

/** The steps that a path may go through. Each step lists the same hops, with its own sizes and grants. */
record Table(List<List<Hop>> steps) {
    Table {
        if (steps.isEmpty() || steps.stream().mapToInt(List::size).distinct().count() > 1) {
            throw new IllegalArgumentException("a table needs steps, all with the same number of hops");
        }
    }

    int hops() {
        return steps.get(0).size();
    }

    /** One hop in every step. */
    List<Hop> column(int hop) {
        List<Hop> column = new ArrayList<>(steps.size());
        for (List<Hop> step : steps) {
            column.add(step.get(hop));
        }
        return column;
    }

    /** Empty if the steps differ in a way that the transition proof does not cover. */
    Optional<List<Stage>> stages() {
        List<Stage> stages = new ArrayList<>();
        for (int hop = 0; hop < hops(); hop++) {
            Optional<Servers> servers = Servers.of(column(hop));
            if (servers.isEmpty()) {
                return Optional.empty();
            }
            stages.add(stage(hop, servers.get()));
        }
        return Optional.of(stages);
    }

    /** The steady queue for this table's arrivals at one hop, when any of {@code servers} may be in force. */
    Stage stage(int hop, Servers servers) {
        List<Hop> column = column(hop);
        Size largest = Size.ZERO;
        Size steady = Size.ZERO;
        Optional<Size> frame = Optional.empty();
        for (Hop step : column) {
            largest = largest.max(step.arrival());
            steady = steady.max(servers.equivalent(step));
            frame = Stream.concat(frame.stream(), step.frame().stream()).max(Comparator.naturalOrder());
        }
        Hop slowest = new Hop(steady, frame, servers.steady(), after(hop));
        return new Stage(slowest, servers.lag(), largest, withheld(hop, slowest));
    }

    /** Where the framing changes, only a whole arrival is known to mean the same on both sides. */
    private Rational withheld(int hop, Hop slowest) {
        if (hop + 1 == hops() || slowest.arrival().signum() == 0) {
            return Rational.ZERO;
        }
        if (steps.stream()
                .anyMatch(step ->
                        !step.get(hop).arrival().equals(step.get(hop + 1).arrival()))) {
            return Rational.ONE;
        }
        return (isStatic() ? List.of(slowest) : column(hop))
                .stream()
                        .filter(step -> step.arrival().signum() > 0)
                        .map(step -> step.frame().orElse(Size.ZERO).ratioTo(step.arrival()))
                        .reduce(Rational.ZERO, Rational::max)
                        .min(Rational.ONE);
    }

    /** Whether the steps differ in size alone, so that a byte is the same work in each. */
    private boolean isStatic() {
        return IntStream.range(0, hops())
                .allMatch(
                        hop -> column(hop).stream().map(Hop::server).distinct().count() == 1);
    }

    DelayRange after(int hop) {
        return column(hop).stream().map(Hop::after).reduce(DelayRange::span).orElseThrow();
    }

    DelayRange fixed() {
        return IntStream.range(0, hops()).mapToObj(this::after).reduce(DelayRange.NONE, DelayRange::plus);
    }

    /**
     * The smallest arrival on the fastest server of {@code inForce}. The hops work on one arrival at the same time, so
     * only the slowest of them counts.
     */
    Time leastQueueing(Table inForce) {
        Time least = Time.ZERO;
        for (int hop = 0; hop < hops(); hop++) {
            Size smallest =
                    column(hop).stream().map(Hop::arrival).reduce(Size::min).orElseThrow();
            least = least.max(Servers.of(inForce.column(hop))
                    .map(servers -> servers.leastDelay(smallest))
                    .orElse(Time.ZERO));
        }
        return least;
    }

    /** Zero if no step has any data. */
    Rational arrivalsPerSecond() {
        return steps.stream()
                .flatMap(List::stream)
                .filter(hop -> hop.arrival().signum() > 0)
                .map(hop -> hop.server()
                        .guaranteedRate()
                        .bytesPerSecond()
                        .dividedBy(hop.arrival().bytes()))
                .reduce(Rational::min)
                .orElse(Rational.ZERO);
    }

    PathBound unbounded() {
        return new PathBound(
                Bound.infinite(),
                PathBound.Method.PER_HOP,
                Collections.nCopies(hops(), HopBound.INFINITE),
                Time.ZERO,
                fixed(),
                arrivalsPerSecond());
    }
}
