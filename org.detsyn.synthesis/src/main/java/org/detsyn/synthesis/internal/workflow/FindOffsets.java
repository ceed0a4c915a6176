package org.detsyn.synthesis.internal.workflow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.detsyn.kernel.internal.path.DelayRange;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Scenario;
import org.detsyn.synthesis.internal.Search;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Transitions;
import org.detsyn.synthesis.internal.trial.Trials;

/**
 * Step 4, second part: finds t* in each direction. The kernel's offsets are taken where they fit the client's
 * commitments, and the oracle audits them; otherwise the oracle's edge of the safe set is the only source.
 */
final class FindOffsets {
    private static final List<Integer> RAISES_PERCENT = List.of(0, 2, 5, 10, 25, 50, 100, 300);
    /** The safe set's edge is found to this share of the time over which a change may take effect. */
    private static final int STEPS_PER_UNCERTAINTY = 16;

    private static final Rational FARTHEST_STEP = Rational.of(512);

    private final Bounded bounded;
    private final Declaration.Commitments commitments;
    private final Shift covering;
    private String lastBreach = "";

    private FindOffsets(Bounded bounded) {
        this.bounded = bounded;
        commitments = bounded.plan().commitments().orElseThrow();
        covering = bounded.covering();
    }

    /** Raises the grants where no instant is safe. */
    static Timed of(Plan plan, ProveTable sizing, Optional<Trials> trials) throws Refusal {
        if (plan.commitments().isEmpty()) {
            return Timed.never(Bounded.steady(plan).orElseThrow());
        }
        String breach =
                "a regime's latencies differ by more than its jitter limit once another regime's grant is in force";
        for (int percent : RAISES_PERCENT) {
            Optional<Plan> tried =
                    percent == 0 ? Optional.of(plan) : sizing.raised(plan, Rational.of(100L + percent, 100));
            Optional<FindOffsets> search = tried.flatMap(Bounded::of).map(FindOffsets::new);
            if (search.isPresent()) {
                Optional<Timed> timed = search.get().attempt(trials);
                if (timed.isPresent()) {
                    return timed.get();
                }
                breach = search.get().lastBreach;
            }
        }
        throw Refusal.at(4, "no instant is safe for a change, even with larger grants: " + breach + ".");
    }

    private Optional<Timed> attempt(Optional<Trials> trials) throws Refusal {
        if (trials.isEmpty()) {
            lastBreach = "the kernel cannot bound the transient, and there is no oracle to measure it";
            return bounded.proved()
                    ? Optional.of(new Timed(bounded, fitted(covering), Optional.empty(), Optional.empty()))
                    : Optional.empty();
        }
        Optional<Timed> timed =
                bounded.plan().reconfigures() ? measured(trials.get()) : Optional.of(Timed.never(bounded));
        if (timed.isEmpty()) {
            return timed;
        }
        Optional<String> breach = new AuditChanges(
                        timed.get().bounded(), trials.get(), timed.get().offsets())
                .ofAll();
        if (breach.isPresent() && timed.get().bounded().proved()) {
            throw Refusal.refuted(4, breach.get());
        }
        breach.ifPresent(found -> lastBreach = found);
        return timed.filter(safe -> breach.isEmpty());
    }

    private Optional<Timed> measured(Trials trials) throws Refusal {
        Optional<Shift> edges = edges(trials, Scenario.Effort.NORMAL);
        if (edges.isEmpty()) {
            return Optional.empty();
        }
        Shift safest = covering.safest(edges.get());
        if (edges.get().misfit(commitments).isPresent()
                || (safest.equals(covering) && covering.misfit(commitments).isEmpty())) {
            return Optional.of(Timed.of(bounded, fitted(safest), edges.get()));
        }
        Optional<Bounded> unproved = Bounded.steady(bounded.plan());
        Optional<Timed> timed =
                unproved.isPresent() ? new FindOffsets(unproved.get()).relyingOnEdges(trials) : Optional.empty();
        if (timed.isEmpty()) {
            // Where a commitment is to blame, larger grants are not the answer.
            fitted(safest);
            lastBreach = "a thorough search finds no safe instant within the lead and the spacing";
        }
        return timed;
    }

    /**
     * With nothing else to go by, the search is thorough, and the offsets go only as near to the edges as the commitments
     * force them, and never within one step.
     */
    private Optional<Timed> relyingOnEdges(Trials trials) throws Refusal {
        return edges(trials, Scenario.Effort.THOROUGH).flatMap(edges -> {
            Shift clear = edges.plus(new Shift(searchStep().negate(), searchStep()));
            Shift safest = covering.safest(clear);
            Time heavier = safest.heavier()
                    .max(commitments.lead().negate())
                    .max(clear.lighter().minus(commitments.spacing()));
            var offsets = new Shift(heavier, safest.lighter().min(heavier.plus(commitments.spacing())));
            return heavier.exceeds(clear.heavier())
                    ? Optional.empty()
                    : Optional.of(Timed.of(bounded, offsets.within(commitments), edges));
        });
    }

    private Optional<Shift> edges(Trials trials, Scenario.Effort effort) throws Refusal {
        Optional<Time> latest = edge(trials, effort, Transitions.Pair::isHeavier, covering.heavier(), 1);
        Optional<Time> earliest = edge(trials, effort, Transitions.Pair::isLighter, covering.lighter(), -1);
        return latest.flatMap(heavier -> earliest.map(lighter -> new Shift(heavier, lighter)));
    }

    private Shift fitted(Shift offsets) throws Refusal {
        Optional<String> misfit = offsets.misfit(commitments);
        if (misfit.isPresent()) {
            throw Refusal.at(4, misfit.get());
        }
        return offsets.within(commitments);
    }

    /** The offset farthest from {@code start} towards the unsafe side at which every pair of one direction is safe. */
    private Optional<Time> edge(
            Trials trials, Scenario.Effort effort, Predicate<Transitions.Pair> direction, Time start, int unsafeSide)
            throws Refusal {
        Time step = searchStep();
        long reach =
                commitments.spacing().ratioTo(step).ceil().min(FARTHEST_STEP).longValueExact();
        LongFunction<Time> offset = steps -> start.plus(step.times(steps * unsafeSide));
        long edge = reach;
        long guess = 0;
        for (Transitions.Pair pair :
                bounded.transitions().pairs().stream().filter(direction).toList()) {
            LongPredicate safe = steps -> isSafe(
                    trials,
                    pair,
                    trials.change(pair.from(), pair.to(), commitments.spacing(), offset.apply(steps))
                            .withEffort(effort));
            OptionalLong found = Search.greatest(bounded.proved() ? 0 : -reach, edge, guess, safe);
            if (found.isEmpty() && bounded.proved()) {
                throw Refusal.refuted(4, lastBreach + ", at the offset that the model's actuation calls safe");
            }
            if (found.isEmpty()) {
                return Optional.empty();
            }
            edge = found.getAsLong();
            guess = edge;
        }
        return Optional.of(offset.apply(guess));
    }

    private boolean isSafe(Trials trials, Transitions.Pair pair, Scenario change) {
        Optional<String> breach = trials.breach(pair.loads(), change);
        breach.ifPresent(found -> lastBreach = "in a change from " + pair.from() + ", " + found);
        return breach.isEmpty();
    }

    private Time searchStep() {
        DelayRange actuation = Shift.actuation(bounded.plan());
        Table table = bounded.plan().tables().get(0);
        Time period = table.network().ports(table.peak()).stream()
                .flatMap(port -> port.period().stream())
                .reduce(Time.ZERO, Time::max);
        Rational nanos = actuation
                .most()
                .minus(actuation.least())
                .plus(period)
                .nanos()
                .dividedBy(Rational.of(STEPS_PER_UNCERTAINTY))
                .ceil();
        return Time.ofNanos(1).times(nanos.max(Rational.ONE));
    }
}
