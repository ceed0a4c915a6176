package org.detsyn.oracle;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What to measure. Instants are seconds on the clock that client and carrier share, and may be negative.
 *
 * <p>An arrival takes the size of the epoch in force at its nominal instant. The pattern of gaps runs on across epochs
 * with the same gaps; otherwise the old pattern's last gap runs out and the new pattern starts. The first epoch and the
 * initial controls have been in force for long enough to settle.
 *
 * @param stages the carriers that the traffic crosses in turn
 * @param epochs in order of onset
 * @param end when the last epoch ends; a steady scenario ignores it, and runs for as long as matters
 * @param traced whether the measurement has a {@link Trace}
 */
public record Scenario(
        List<Stage> stages,
        List<Epoch> epochs,
        BigFraction end,
        Stress stress,
        long seed,
        Effort effort,
        boolean traced) {
    public Scenario {
        stages = List.copyOf(stages);
        epochs = List.copyOf(epochs);
        if (stages.isEmpty() || epochs.isEmpty()) {
            throw new IllegalArgumentException("a scenario needs a stage and an epoch");
        }
    }

    /** Traffic that never changes, over one carrier. */
    public static Scenario steady(Deployment deployment, Map<String, BigFraction> controls, Traffic traffic) {
        return steady(List.of(new Stage(deployment, controls, List.of())), traffic);
    }

    /** Traffic that never changes, over a chain. */
    public static Scenario steady(List<Stage> stages, Traffic traffic) {
        return changing(stages, List.of(new Epoch(BigFraction.ZERO, traffic)), BigFraction.ZERO);
    }

    /** Traffic and controls that change. */
    public static Scenario changing(List<Stage> stages, List<Epoch> epochs, BigFraction end) {
        return new Scenario(stages, epochs, end, Stress.NONE, 0, Effort.NORMAL, false);
    }

    public Scenario withStress(Stress other) {
        return new Scenario(stages, epochs, end, other, seed, effort, traced);
    }

    public Scenario withSeed(long other) {
        return new Scenario(stages, epochs, end, stress, other, effort, traced);
    }

    public Scenario withEffort(Effort other) {
        return new Scenario(stages, epochs, end, stress, seed, other, traced);
    }

    public Scenario withTrace() {
        return new Scenario(stages, epochs, end, stress, seed, effort, true);
    }

    /**
     * A carrier and how it is configured.
     *
     * @param controls the initial ones, by their names on the Card; each takes the place of a fact of that name
     */
    public record Stage(Deployment deployment, Map<String, BigFraction> controls, List<Change> changes) {
        public Stage {
            controls = Map.copyOf(controls);
            changes = List.copyOf(changes);
        }
    }

    /** A command to the carrier. A control that it does not name keeps its value. */
    public record Change(BigFraction apply, Map<String, BigFraction> controls) {
        public Change {
            controls = Map.copyOf(controls);
        }
    }

    /** The traffic from an onset until the next. */
    public record Epoch(BigFraction onset, Traffic traffic) {}

    /**
     * Conditions beyond those declared.
     *
     * @param jitterFactor multiplies each epoch's jitter
     * @param driftPpm how much faster the client's clock paces its arrivals than the carrier's would
     */
    public record Stress(BigFraction jitterFactor, BigFraction driftPpm) {
        public static final Stress NONE = new Stress(BigFraction.ONE, BigFraction.ZERO);
    }

    /** How long to search. However long a scenario is, {@code QUICK} runs it once. */
    public enum Effort {
        QUICK,
        NORMAL,
        THOROUGH
    }
}
