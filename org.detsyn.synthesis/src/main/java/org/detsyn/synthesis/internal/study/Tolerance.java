package org.detsyn.synthesis.internal.study;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.trial.Load;

/**
 * Runs under one stress that the contract does not cover.
 *
 * @param loads what was run at each level; for a late announcement, the two sides of one change
 * @param measured whether the readings are the oracle's; if not they are the kernel's
 * @param levels by rising stress
 * @param trusted the level beyond which the synthesis itself found a breach, whatever these runs show
 */
public record Tolerance(
        Stress stress, List<Load> loads, boolean measured, List<Level> levels, Optional<Rational> trusted) {
    private static final int BISECTIONS = 4;
    private static final int DECIMALS = 2;
    private static final MathContext DIGITS = new MathContext(3);

    /** What goes beyond the contract, and what a level of it counts. */
    public enum Stress {
        /** A multiple of the declared jitter. */
        JITTER,
        /** Parts per million by which the client's clock runs fast, and then slow. */
        DRIFT,
        /** Seconds by which the announcement of a heavier change misses the lead. */
        LATENESS
    }

    /** The worst of the loads at one level of the stress. */
    public record Level(Rational value, Reading reading) {}

    /** The levels below the first breach. */
    public List<Level> held() {
        return levels.stream()
                .takeWhile(level -> level.reading.holds()
                        && trusted.filter(level.value::exceeds).isEmpty())
                .toList();
    }

    public Optional<Level> firstBreach() {
        return levels.stream().filter(level -> !level.reading.holds()).findFirst();
    }

    /** Runs each level, and then narrows the gap below the first breach. */
    static List<Level> climb(List<Rational> values, Function<Rational, Reading> run) {
        List<Level> levels = new ArrayList<>(
                values.stream().map(value -> new Level(value, run.apply(value))).toList());
        int breach =
                (int) levels.stream().takeWhile(level -> level.reading.holds()).count();
        for (int round = 0; round < BISECTIONS && breach > 0 && breach < levels.size(); round++) {
            Rational middle =
                    levels.get(breach - 1).value.plus(levels.get(breach).value).dividedBy(Rational.of(2));
            Rational rounded =
                    Rational.of(middle.round(DECIMALS, RoundingMode.FLOOR).round(DIGITS));
            var level = new Level(rounded, run.apply(rounded));
            levels.add(breach, level);
            breach += level.reading.holds() ? 1 : 0;
        }
        return levels;
    }
}
