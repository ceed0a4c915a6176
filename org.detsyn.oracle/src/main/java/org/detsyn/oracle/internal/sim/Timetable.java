package org.detsyn.oracle.internal.sim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Scenario;

/** The settings of one queue through a scenario, and the span of time in which each change may take effect. */
public final class Timetable<S> {
    private final List<S> settings;
    private final long[] applies;
    private final ToDoubleFunction<S> strength;
    private final long earliest;
    private final long latest;

    private Timetable(List<S> settings, long[] applies, ToDoubleFunction<S> strength, long earliest, long latest) {
        this.settings = settings;
        this.applies = applies;
        this.strength = strength;
        this.earliest = earliest;
        this.latest = latest;
    }

    /**
     * Reads a stage's changes, in the order in which they are applied.
     *
     * @param delay the constant part of the time from a command to its effect
     * @param reader gives the setting for a full set of controls
     * @param strength is greater for a setting that serves more
     */
    public static <S> Timetable<S> of(
            Scenario.Stage stage,
            long delay,
            Function<Map<String, BigFraction>, S> reader,
            ToDoubleFunction<S> strength) {
        var changes = new ArrayList<>(stage.changes());
        changes.sort(Comparator.comparing(Scenario.Change::apply));
        var known = new HashMap<Map<String, BigFraction>, S>();
        var controls = new HashMap<>(stage.controls());
        var settings = new ArrayList<S>(List.of(reader.apply(stage.controls())));
        var applies = new long[changes.size()];
        for (int i = 0; i < applies.length; i++) {
            applies[i] = Exact.instant(changes.get(i).apply());
            controls.putAll(changes.get(i).controls());
            settings.add(known.computeIfAbsent(Map.copyOf(controls), reader));
        }
        Facts facts = Facts.of(stage.deployment());
        long error = facts.picosOrZero("clockError");
        return new Timetable<>(
                settings, applies, strength, delay - error, delay + facts.picosOrZero("actuationJitter") + error);
    }

    public static <S> Timetable<S> constant(S setting) {
        return new Timetable<>(List.of(setting), new long[0], any -> 0, 0, 0);
    }

    public S first() {
        return settings.get(0);
    }

    public S last() {
        return settings.get(applies.length);
    }

    public Cursor cursor(Stance stance) {
        return new Cursor(stance);
    }

    /** One run's way through the changes. They take effect in order. */
    public final class Cursor {
        private final Stance stance;
        private int done;
        private long nextChange;

        private Cursor(Stance stance) {
            this.stance = stance;
            this.nextChange = effectOfNext();
        }

        /** The setting in force at an instant, which is no earlier than any asked for before. */
        public S at(long instant) {
            while (nextChange <= instant) {
                done++;
                nextChange = effectOfNext();
            }
            return settings.get(done);
        }

        /** When the next change takes effect. */
        public long nextChange() {
            return nextChange;
        }

        public boolean isSettled() {
            return done == applies.length;
        }

        /**
         * If the stance aligns to a change: the worst instant for the carrier to fix a grant's size, given the change
         * that is nearest to this anchor.
         */
        public OptionalLong worstDecisionNear(long anchor) {
            if (stance.alignment() != Stance.Alignment.CHANGE || applies.length == 0) {
                return OptionalLong.empty();
            }
            int nearest = 0;
            for (int change = 1; change < applies.length; change++) {
                nearest = Math.abs(effectOf(change) - anchor) < Math.abs(effectOf(nearest) - anchor) ? change : nearest;
            }
            return OptionalLong.of(effectOf(nearest) - (strengthens(nearest) ? 1 : 0));
        }

        private long effectOfNext() {
            return isSettled() ? Long.MAX_VALUE : effectOf(done);
        }

        private long effectOf(int change) {
            return applies[change]
                    + switch (stance.actuation()) {
                        case ADVERSE -> strengthens(change) ? latest : earliest;
                        case EARLY -> earliest;
                        case LATE -> latest;
                        case RANDOM -> earliest + Dice.roll(stance.seed(), change) % (latest - earliest + 1);
                    };
        }

        private boolean strengthens(int change) {
            return strength.applyAsDouble(settings.get(change + 1)) > strength.applyAsDouble(settings.get(change));
        }
    }
}
