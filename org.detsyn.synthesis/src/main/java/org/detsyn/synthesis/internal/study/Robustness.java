package org.detsyn.synthesis.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Scenario;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.study.Tolerance.Stress;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Trials;

/** How far beyond its conditions the contract was seen to hold: for each stress, in each regime that it can touch. */
public record Robustness(Map<Stress, Study<List<Tolerance>>> stresses) {
    private static final List<Rational> JITTER_FACTORS =
            IntStream.of(2, 3, 5, 7).mapToObj(halves -> Rational.of(halves, 2)).toList();

    /** A free-running clock of stratum 3, and one that is broken. */
    private static final List<Rational> DRIFTS_PPM = List.of(Rational.of(46, 10), Rational.of(1000));

    public List<Tolerance> tolerances() {
        return stresses.values().stream()
                .flatMap(study -> study.result().orElse(List.of()).stream())
                .toList();
    }

    static Robustness of(Subject subject, Study<SafeSet> safeSet) {
        Map<Stress, Study<List<Tolerance>>> stresses = new TreeMap<>();
        stresses.put(Stress.JITTER, Study.of(() -> jitter(subject)));
        stresses.put(
                Stress.DRIFT,
                Study.of(() -> subject.flows().stream()
                        .map(flow -> drift(subject, flow))
                        .toList()));
        stresses.put(
                Stress.LATENESS,
                new Study<>(safeSet.result().map(set -> List.of(lateness(set))), safeSet.failed(), safeSet.whyNot()));
        if (stresses.values().stream().noneMatch(study -> study.result().isPresent() || study.failed())) {
            throw new InapplicableException("no oracle simulates this carrier, and no regime declares a jitter");
        }
        return new Robustness(stresses);
    }

    private static List<Tolerance> jitter(Subject subject) {
        List<Tolerance> tolerances = subject.flows().stream()
                .filter(flow -> flow.jitter().signum() > 0)
                .map(flow -> jitter(subject, flow))
                .toList();
        if (tolerances.isEmpty()) {
            throw new InapplicableException("no admitted regime declares a jitter to multiply");
        }
        return tolerances;
    }

    private static Tolerance jitter(Subject subject, Flow flow) {
        List<Load> loads = loads(subject, flow);
        Function<Rational, Reading> run = factor -> {
            if (subject.hasOracle()) {
                var stress = new Scenario.Stress(Exact.fraction(factor), BigFraction.ZERO);
                return worst(loads.stream().map(load -> Reading.steady(subject.trials(), load, stress)));
            }
            Network network = subject.network(flow.withJitter(flow.jitter().times(factor)));
            return worst(loads.stream().map(load -> Reading.bounded(network, load)));
        };
        return new Tolerance(
                Stress.JITTER, loads, subject.hasOracle(), Tolerance.climb(JITTER_FACTORS, run), Optional.empty());
    }

    private static Tolerance drift(Subject subject, Flow flow) {
        Trials trials = subject.trials();
        List<Load> loads = loads(subject, flow);
        Function<Rational, Reading> run = ppm -> worst(Stream.of(ppm, ppm.negate())
                .map(signed -> new Scenario.Stress(BigFraction.ONE, Exact.fraction(signed)))
                .flatMap(stress -> loads.stream().map(load -> Reading.steady(trials, load, stress))));
        return new Tolerance(Stress.DRIFT, loads, true, Tolerance.climb(DRIFTS_PPM, run), Optional.empty());
    }

    /** An announcement that comes after t* is applied on receipt, so the safe set's runs answer this too. */
    private static Tolerance lateness(SafeSet set) {
        Offsets.Offset offset = set.offsets().heavier();
        Function<Time, Rational> lateness =
                apply -> apply.plus(set.commitments().lead()).seconds();
        List<Tolerance.Level> levels = set.heavier().stream()
                .filter(probe -> !offset.value().exceeds(probe.offset()))
                .map(probe -> new Tolerance.Level(lateness.apply(probe.offset()), probe.reading()))
                .toList();
        return new Tolerance(
                Stress.LATENESS,
                List.of(set.light(), set.heavy()),
                true,
                levels,
                offset.measuredEdge().map(lateness));
    }

    /** Both ends of the range, and the tops of the steps with the least time and the least capacity to spare. */
    private static List<Load> loads(Subject subject, Flow flow) {
        return Stream.of(
                        flow.smallest(),
                        subject.hardestStep(flow).largestSize(),
                        subject.fullestSize(flow),
                        flow.largest())
                .distinct()
                .sorted()
                .map(size -> subject.load(flow, size))
                .toList();
    }

    private static Reading worst(Stream<Reading> readings) {
        return readings.reduce(Reading::worse).orElseThrow();
    }
}
