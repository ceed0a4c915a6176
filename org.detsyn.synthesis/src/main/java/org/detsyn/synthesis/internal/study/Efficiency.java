package org.detsyn.synthesis.internal.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Scenario;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.Load;

/**
 * Latency against efficiency at the contract's sampled loads. Each list is by rising load.
 *
 * @param measured whether the latencies are the oracle's; if not they are the kernel's
 * @param peak the selected mechanism held at its heaviest step; empty if it has only one
 * @param reactive for each other mechanism that is beyond the kernel
 */
public record Efficiency(
        boolean measured, List<Sample> contract, List<Sample> peak, Map<String, List<Sample>> reactive) {

    /** One size of one regime. The latency is absent if its queue is unstable. */
    public record Sample(
            String regime, Size size, Rate load, Rational efficiency, Optional<Time> latency, boolean holds) {}

    /** The contract's efficiency over that of peak provisioning, at the lightest load. */
    public Optional<Rational> gain() {
        return peak.stream()
                .findFirst()
                .filter(lightest -> lightest.efficiency.signum() > 0)
                .map(lightest -> contract.get(0).efficiency.dividedBy(lightest.efficiency));
    }

    static Efficiency of(Subject subject) {
        List<Sample> contract = samples(subject, subject.variant().selected()).stream()
                .filter(sample ->
                        subject.variant().guarantee().service(sample.regime).admitted())
                .toList();
        if (contract.size() < 2) {
            throw new InapplicableException(
                    contract.isEmpty()
                            ? "the selected mechanism reserves nothing"
                            : "the contract admits only one load");
        }
        Map<String, List<Sample>> reactive = new LinkedHashMap<>();
        subject.reactive().forEach(candidate -> reactive.put(candidate.mechanism(), samples(subject, candidate)));
        reactive.values().removeIf(List::isEmpty);
        List<Sample> peak = subject.reconfigures()
                ? contract.stream().map(sample -> atPeak(subject, sample)).toList()
                : List.of();
        return new Efficiency(subject.hasOracle(), contract, peak, reactive);
    }

    private static List<Sample> samples(Subject subject, Candidate candidate) {
        return candidate.points().stream()
                .filter(point -> point.efficiency().isPresent())
                .map(point -> sample(subject.flow(point.regime()), point))
                .sorted(Comparator.comparing(Sample::load))
                .toList();
    }

    private static Sample sample(Flow flow, Point point) {
        Optional<Time> latency = point.measured()
                .map(Point.Measured::latency)
                .or(() -> point.bound().map(Point.Bound::latency));
        boolean late = flow.requirements()
                .latency()
                .filter(deadline ->
                        latency.map(it -> Exact.exceeds(it, deadline)).orElse(true))
                .isPresent();
        boolean lossy =
                point.measured().filter(measured -> measured.drops() > 0).isPresent();
        return new Sample(
                flow.name(),
                point.size(),
                flow.load(point.size()),
                point.efficiency().orElseThrow(),
                latency,
                !late && !lossy);
    }

    private static Sample atPeak(Subject subject, Sample sample) {
        Flow flow = subject.flow(sample.regime);
        Load heaviest = subject.heaviest();
        var load = Load.of(flow, sample.size, heaviest.controls(), heaviest.grant());
        Network network = subject.table(flow).network();
        Reading reading = subject.hasOracle()
                ? Reading.steady(subject.trials(), load, Scenario.Stress.NONE)
                : Reading.bounded(network, load);
        Rational efficiency = network.at(load.size(), load.controls()).efficiency(flow, load.size());
        return new Sample(sample.regime, sample.size, sample.load, efficiency, reading.latency(), reading.holds());
    }
}
