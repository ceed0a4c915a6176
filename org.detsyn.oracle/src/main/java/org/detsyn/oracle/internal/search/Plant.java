package org.detsyn.oracle.internal.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.oracle.internal.sim.Exact;
import org.detsyn.oracle.internal.sim.Facts;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Shape;

/** The queues of a scenario's carriers in one line, with the constant delays between them. */
public final class Plant {
    private final List<Station> stations = new ArrayList<>();
    /** The delay before each station, and last the one after them all. */
    private final List<Long> delays = new ArrayList<>();

    private BigFraction delay = BigFraction.ZERO;

    record Station(int stage, String element, long buffer, Medium medium, Medium.Rhythm rhythm) {}

    /** Uses the medium that {@code outside} gives for a whole stage, and the built-in simulators where it gives none. */
    public Plant(List<Scenario.Stage> stages, Function<Scenario.Stage, Optional<Medium>> outside) {
        for (int index = 0; index < stages.size(); index++) {
            Scenario.Stage stage = stages.get(index);
            Optional<Medium> whole = outside.apply(stage);
            if (whole.isPresent()) {
                addStation(index, firstQueue(stage.deployment()), Long.MAX_VALUE, whole.get());
            } else {
                addHops(index, stage);
            }
        }
        endDelay();
    }

    private static String firstQueue(Deployment deployment) {
        return deployment.span().stream()
                .filter(hop -> hop.role() == Deployment.Role.QUEUE)
                .map(Deployment.Hop::name)
                .findFirst()
                .orElse(deployment.carrier());
    }

    private void addHops(int index, Scenario.Stage stage) {
        Deployment deployment = stage.deployment();
        Substrate substrate = Substrate.of(deployment)
                .orElseThrow(() -> new ScenarioException(
                        deployment.mechanism(), "is of no kind that the built-in oracle simulates"));
        int before = stations.size();
        for (Deployment.Hop hop : deployment.span()) {
            Facts facts = Facts.of(hop);
            String constant = hop.role() == Deployment.Role.LINK ? "delay" : "processing";
            facts.picosOrZero(constant); // Refuses one that is out of range by its own name, before it joins the sum.
            delay = delay.add(facts.amountOrZero(constant));
            if (hop.role() == Deployment.Role.QUEUE) {
                addStation(
                        index, hop.name(), bufferOf(facts), substrate.builder().build(stage, hop));
            }
        }
        if (stations.size() == before) {
            throw new ScenarioException(deployment.mechanism(), "is at no element between ingress and egress");
        }
    }

    private static long bufferOf(Facts facts) {
        BigInteger unlimited = BigInteger.valueOf(Long.MAX_VALUE);
        return facts.has("buffer")
                ? Exact.floor(facts.amount("buffer")).min(unlimited).longValue()
                : Long.MAX_VALUE;
    }

    private void addStation(int stage, String element, long buffer, Medium medium) {
        if (stations.size() == Limits.QUEUES) {
            throw new ScenarioException(
                    element, "is one queue more than the " + Limits.QUEUES + " that the oracle follows");
        }
        endDelay();
        stations.add(new Station(stage, element, buffer, medium, medium.rhythm()));
    }

    private void endDelay() {
        delays.add(Exact.picos(delay, "delay"));
        delay = BigFraction.ZERO;
    }

    List<Station> stations() {
        return stations;
    }

    long delayBefore(int station) {
        return delays.get(station);
    }

    /** Whether there is one queue, which forgets the past whenever it empties. */
    boolean forgets() {
        return stations.size() == 1 && stations.get(0).rhythm().forgets();
    }

    OptionalLong settling() {
        return stations.stream()
                .flatMapToLong(station -> station.rhythm().settling().stream())
                .max();
    }

    /** The sum of the stations' cycles, in picoseconds. */
    double cycles() {
        return Exact.PICOS_PER_SECOND
                * stations.stream()
                        .mapToDouble(station -> station.rhythm().cycle().doubleValue())
                        .sum();
    }

    /** The arrivals after which the pattern meets the first station's grants as it did at the start. */
    double arrivalsPerBeat(GapPattern pattern) {
        BigFraction cycle = stations.get(0).rhythm().cycle();
        BigFraction beat = cycle.signum() == 0 ? pattern.period() : Exact.commonMultiple(pattern.period(), cycle);
        return beat.divide(pattern.period()).doubleValue() * pattern.length();
    }

    /** An estimate of the work that one arrival and the gap after it cost. */
    double stepsPerArrival(Shape shape, GapPattern pattern) {
        double seconds = pattern.meanGap() / Exact.PICOS_PER_SECOND;
        double steps = 1;
        for (Station station : stations) {
            Medium.Rhythm rhythm = station.rhythm();
            steps += (double) shape.packets() * rhythm.stepsPerPacket() + seconds * rhythm.stepsPerSecond();
        }
        return steps;
    }
}
