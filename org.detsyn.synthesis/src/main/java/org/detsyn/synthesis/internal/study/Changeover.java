package org.detsyn.synthesis.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.Trace;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Trials;

/**
 * The widest change in one direction, under each way of timing it. The onset is at time zero.
 *
 * @param end when the runs stop
 */
public record Changeover(boolean heavier, Load from, Load to, Time end, List<Arm> arms) {
    private static final int SPACINGS = 4;
    private static final int MOST_ARRIVALS = 200;
    private static final int LEAST_ARRIVALS = 8;

    /** When the carrier changes its grant. */
    public enum Timing {
        CONTRACT,
        /** At the contract's offset for a heavier change, whatever the direction. */
        EARLY,
        /** At the contract's offset for a lighter change, whatever the direction. */
        LATE,
        /** When a mechanism beyond the kernel sees fit. */
        REACTIVE
    }

    /**
     * The worst run that the oracle found under one timing.
     *
     * @param offset the apply instant less the onset; absent if nothing is commanded
     * @param backlog the most that waited at any queue
     * @param lastExcess the last of these arrivals that took longer than its settled bound, or was lost
     * @param returns whether the last quarter of the run kept to that bound
     */
    public record Arm(
            Timing timing,
            String mechanism,
            Optional<Time> offset,
            Reading reading,
            Size backlog,
            long drops,
            Optional<Time> lastExcess,
            boolean returns,
            List<Trace.Arrival> arrivals) {}

    static List<Changeover> of(Subject subject) {
        Time spacing = subject.commitments().spacing();
        Load light = subject.lightest();
        Load heavy = subject.heaviest();
        if (light.equals(heavy)) {
            throw new InapplicableException("the client declares only one load, so nothing changes");
        }
        Time oneGap = light.flow().gaps().mean();
        Time otherGap = heavy.flow().gaps().mean();
        Time end = spacing.times(SPACINGS)
                .min(oneGap.min(otherGap).times(MOST_ARRIVALS))
                .max(oneGap.max(otherGap).times(LEAST_ARRIVALS))
                .max(reach(subject).times(2));
        return List.of(new Runs(subject, light, heavy, end).all(true), new Runs(subject, heavy, light, end).all(false));
    }

    /** How far from the onset the contract's commands fall. */
    private static Time reach(Subject subject) {
        return Stream.of(subject.offsets().heavier(), subject.offsets().lighter())
                .map(offset -> offset.value().max(offset.value().negate()))
                .reduce(Time.ZERO, Time::max);
    }

    private record Runs(Subject subject, Load from, Load to, Time window) {
        Changeover all(boolean heavier) {
            Time early = subject.offsets().heavier().value();
            Time late = subject.offsets().lighter().value();
            List<Arm> arms = new ArrayList<>(List.of(timed(Timing.CONTRACT, heavier ? early : late)));
            // The other fixed timing is the contract's own in this direction.
            if (subject.reconfigures() && !early.equals(late)) {
                arms.add(heavier ? timed(Timing.LATE, late) : timed(Timing.EARLY, early));
            }
            subject.reactive().forEach(candidate -> arms.add(reactive(candidate)));
            Scenario shape = subject.trials().change(from, to, window, Time.ZERO);
            return new Changeover(heavier, from, to, new Time(Exact.rational(shape.end())), arms);
        }

        private Arm timed(Timing timing, Time offset) {
            Trials trials = subject.trials();
            return arm(
                    timing,
                    subject.variant().guarantee().mechanism(),
                    Optional.of(offset).filter(commanded -> subject.reconfigures()),
                    trials.oracle()
                            .measure(trials.change(from, to, window, offset).withTrace()));
        }

        private Arm reactive(Candidate candidate) {
            Trials trials = subject.trials(candidate);
            Map<String, Quantity> controls = candidate.points().get(0).controls();
            UnaryOperator<Load> uncommanded = load -> Load.of(load.flow(), load.size(), controls, Size.ZERO);
            Scenario scenario = trials.change(uncommanded.apply(from), uncommanded.apply(to), window, Time.ZERO)
                    .withEffort(Scenario.Effort.QUICK)
                    .withTrace();
            return arm(
                    Timing.REACTIVE,
                    candidate.mechanism(),
                    Optional.empty(),
                    trials.oracle().measure(scenario));
        }

        private Arm arm(Timing timing, String mechanism, Optional<Time> offset, Measurement run) {
            Time start = window.times(Rational.of(1, SPACINGS))
                    .max(reach(subject).times(2))
                    .negate();
            List<Trace.Arrival> arrivals = run.trace().orElseThrow().arrivals().stream()
                    .filter(arrival -> !start.exceeds(Exact.picos(arrival.instantPs())))
                    .toList();
            Time before = subject.settled(from);
            Time after = subject.settled(to);
            Optional<Time> lastExcess = arrivals.stream()
                    .filter(arrival -> arrival.dropped()
                            || Exact.exceeds(Exact.picos(arrival.latencyPs()), isOld(arrival) ? before : after))
                    .map(arrival -> Exact.picos(arrival.instantPs()))
                    .reduce(Time::max);
            return new Arm(
                    timing,
                    mechanism,
                    offset,
                    Reading.of(List.of(from, to), run),
                    Size.ofBytes(run.backlogs().stream()
                            .mapToLong(Measurement.Backlog::bytes)
                            .max()
                            .orElse(0)),
                    run.drops(),
                    lastExcess,
                    !run.diverged()
                            && !Exact.exceeds(Exact.picos(run.epochs().get(1).lastQuarterLatencyPs()), after),
                    arrivals);
        }

        /** Jitter can carry an old arrival past the onset, where its size still tells it apart. */
        private boolean isOld(Trace.Arrival arrival) {
            return arrival.instantPs() < 0 || !Size.ofBytes(arrival.bytes()).equals(to.size());
        }
    }
}
