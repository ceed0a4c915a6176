package org.detsyn.oracle.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Oracle;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.external.ExternalSimulator;
import org.detsyn.oracle.internal.search.Plant;
import org.detsyn.oracle.internal.search.Search;
import org.detsyn.oracle.internal.search.Substrate;
import org.detsyn.oracle.internal.search.Timeline;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Shape;
import org.jspecify.annotations.Nullable;

/** The oracle: one search, over the built-in simulators or an external one. */
public final class SimulatingOracle implements Oracle {
    private final int threads;
    private final @Nullable ExternalSimulator external;

    private SimulatingOracle(int threads, @Nullable ExternalSimulator external) {
        this.threads = threads;
        this.external = external;
    }

    public static Oracle builtIn(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("an oracle needs at least one thread");
        }
        return new SimulatingOracle(threads, null);
    }

    public static Oracle external(List<String> command, Duration timeout) {
        return new SimulatingOracle(1, new ExternalSimulator(command, timeout));
    }

    @Override
    public String name() {
        return external == null ? "built-in" : external.name();
    }

    @Override
    public boolean supports(Deployment deployment) {
        return external != null || Substrate.of(deployment).isPresent();
    }

    @Override
    public Measurement measure(Scenario scenario) {
        return search(scenario).measure(threads);
    }

    @Override
    public boolean sustains(Scenario scenario) {
        return search(scenario).sustains();
    }

    @Override
    public BigFraction throughput(Scenario scenario) {
        return search(scenario).throughput();
    }

    @Override
    public void close() {
        if (external != null) {
            external.close();
        }
    }

    private Search search(Scenario scenario) {
        var timeline = new Timeline(scenario);
        return new Search(scenario, timeline, new Plant(scenario.stages(), stage -> outside(scenario, stage)));
    }

    /** In a chain with an unknown carrier, the external simulator is there for that one, and not for the known. */
    private Optional<Medium> outside(Scenario scenario, Scenario.Stage stage) {
        if (external == null || (isKnown(stage) && !scenario.stages().stream().allMatch(SimulatingOracle::isKnown))) {
            return Optional.empty();
        }
        return Optional.of(
                external.medium(stage, Shape.of(scenario.epochs().get(0).traffic())));
    }

    private static boolean isKnown(Scenario.Stage stage) {
        return Substrate.of(stage.deployment()).isPresent();
    }
}
