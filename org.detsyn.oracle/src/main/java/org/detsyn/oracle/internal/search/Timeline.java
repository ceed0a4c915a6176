package org.detsyn.oracle.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.oracle.Traffic;
import org.detsyn.oracle.internal.sim.Exact;
import org.detsyn.oracle.internal.sim.Facts;
import org.detsyn.oracle.internal.sim.Shape;

/** A scenario's traffic in picoseconds, under its stress. */
public final class Timeline {
    private final List<Stretch> epochs = new ArrayList<>();
    private final boolean steady;
    private final long firstEvent;

    /**
     * One epoch. In a steady scenario it has no end, and all of it counts as its last quarter.
     *
     * @param pattern the same object wherever the gaps are the same
     */
    record Stretch(long onset, long lastQuarter, long end, Shape shape, GapPattern pattern, long jitter) {}

    public Timeline(Scenario scenario) {
        List<Scenario.Epoch> given = scenario.epochs();
        steady = given.size() == 1
                && scenario.stages().stream().allMatch(stage -> stage.changes().isEmpty());
        var patterns = new HashMap<List<BigFraction>, GapPattern>();
        long onset = Exact.instant(given.get(0).onset());
        for (int i = 0; i < given.size(); i++) {
            Traffic traffic = given.get(i).traffic();
            GapPattern pattern = i > 0
                            && traffic.gaps().equals(given.get(i - 1).traffic().gaps())
                    ? epochs.get(i - 1).pattern()
                    : patterns.computeIfAbsent(
                            traffic.gaps(),
                            gaps -> new GapPattern(gaps, scenario.stress().driftPpm()));
            long end = steady ? Long.MAX_VALUE : endOf(scenario, i, onset);
            long lastQuarter = steady ? Long.MIN_VALUE : end - (end - onset) / 4;
            epochs.add(new Stretch(onset, lastQuarter, end, Shape.of(traffic), pattern, jitterOf(traffic, scenario)));
            onset = end;
        }
        firstEvent = Math.min(epochs.get(0).end(), firstApply(scenario));
    }

    private static long endOf(Scenario scenario, int index, long onset) {
        boolean last = index == scenario.epochs().size() - 1;
        long end = Exact.instant(
                last ? scenario.end() : scenario.epochs().get(index + 1).onset());
        if (end < onset) {
            throw new ScenarioException("spacing", "is negative: epoch " + (index + 1) + " ends before its onset");
        }
        return end;
    }

    private static long jitterOf(Traffic traffic, Scenario scenario) {
        long jitter = Exact.picos(traffic.jitter().multiply(scenario.stress().jitterFactor()), "jitter");
        if (jitter < 0) {
            throw new ScenarioException("jitter", "must not be negative");
        }
        return jitter;
    }

    private static long firstApply(Scenario scenario) {
        long first = Long.MAX_VALUE;
        for (Scenario.Stage stage : scenario.stages()) {
            long error = Facts.of(stage.deployment()).picosOrZero("clockError");
            Optional<BigFraction> apply =
                    stage.changes().stream().map(Scenario.Change::apply).min(Comparator.naturalOrder());
            if (apply.isPresent()) {
                first = Math.min(first, Exact.instant(apply.get()) - error);
            }
        }
        return first;
    }

    boolean isSteady() {
        return steady;
    }

    /** The earliest instant at which the traffic or a control can change. */
    long firstEvent() {
        return firstEvent;
    }

    int size() {
        return epochs.size();
    }

    Stretch epoch(int index) {
        return epochs.get(index);
    }

    Stretch last() {
        return epochs.get(epochs.size() - 1);
    }

    /** The epoch in force at an instant, searching on from a known one; {@link #size} if all have ended. */
    int epochAt(long instant, int from) {
        int index = from;
        while (index < epochs.size() && instant >= epochs.get(index).end()) {
            index++;
        }
        return index;
    }
}
