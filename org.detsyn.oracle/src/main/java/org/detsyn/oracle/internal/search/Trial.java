package org.detsyn.oracle.internal.search;

import java.util.List;
import org.detsyn.oracle.internal.sim.Dice;
import org.detsyn.oracle.internal.sim.Stance;

/**
 * The adversary's choices for one run. Its arrivals are numbered from the anchor, arrival 0, which is late by the full
 * jitter and to which the first queue's grants are aligned.
 *
 * @param anchor the anchor's nominal instant
 * @param first the anchor's place in the pattern of gaps
 * @param before the arrivals that precede the anchor; they are all late by the full jitter
 * @param atLeast from this arrival on, the run ends when the first queue is found empty
 * @param atMost the run ends before this arrival, or with the scenario
 * @param stances one for each queue
 */
record Trial(long anchor, int first, long before, long atLeast, long atMost, Lateness lateness, List<Stance> stances) {

    /** How late the arrivals after the anchor are. */
    enum Lateness {
        PUNCTUAL("were on time"),
        ALL_LATE("were equally late"),
        EXTREMES("were on time or fully late, in random runs"),
        UNIFORM("were late by random amounts"),
        LATE_BEFORE_ONSETS("were fully late up to each onset, and on time after it");

        final String words;

        Lateness(String words) {
            this.words = words;
        }
    }

    /** A run that starts at its anchor and does not end early. */
    static Trial of(long anchor, int first, long arrivals, Lateness lateness, List<Stance> stances) {
        return new Trial(anchor, first, 0, arrivals, arrivals, lateness, stances);
    }

    Trial precededBy(long arrivals) {
        return new Trial(anchor, first, arrivals, atLeast, atMost, lateness, stances);
    }

    Trial lasting(long least, long most) {
        return new Trial(anchor, first, before, least, most, lateness, stances);
    }

    /** How late an arrival is, given whether it lies in an epoch's last quarter or is the first of the next. */
    long delayOf(long arrival, long jitter, boolean nearOnset) {
        if (arrival <= 0 || jitter == 0) {
            return jitter;
        }
        long seed = ~stances.get(0).seed();
        return switch (lateness) {
            case PUNCTUAL -> 0;
            case ALL_LATE -> jitter;
            case EXTREMES -> Dice.coin(seed, arrival >> (Dice.roll(seed, -(arrival >> 6)) % 5)) ? jitter : 0;
            case UNIFORM -> Dice.roll(seed, arrival) % (jitter + 1);
            case LATE_BEFORE_ONSETS -> nearOnset ? jitter : 0;
        };
    }
}
