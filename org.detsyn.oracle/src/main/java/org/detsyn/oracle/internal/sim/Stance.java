package org.detsyn.oracle.internal.sim;

/**
 * What the adversary chose for one queue in one run.
 *
 * @param position which of the medium's distinct grants the alignment refers to, modulo their number
 * @param patience the arrivals that cross traffic lets pass before it first strikes
 */
public record Stance(Alignment alignment, int position, Actuation actuation, Strike strike, int patience, long seed) {
    /** An undisturbed queue whose first packet is just in time. */
    public static Stance friendly(int position) {
        return new Stance(Alignment.CATCH, position, Actuation.EARLY, Strike.NEVER, 0, 0);
    }

    /** Where in the cycle of grants the run's anchor arrives. */
    public enum Alignment {
        /** Just too late for a grant. */
        MISS,
        /** Just in time for one. */
        CATCH,
        /** Wherever it falls when a change just misses a grant that it would enlarge, or just catches one to shrink. */
        CHANGE,
        ANY
    }

    /** When changes take effect, within what actuation jitter and clock error allow. */
    public enum Actuation {
        /** Late when the service grows, and early when it shrinks. */
        ADVERSE,
        EARLY,
        LATE,
        RANDOM
    }

    /** When cross traffic empties its token buckets. */
    public enum Strike {
        NEVER,
        FIRST_FRAME,
        LAST_FRAME,
        RANDOM
    }

    /** When the anchor arrives, given the instants that just miss and just catch a grant, and the cycle's length. */
    public long choose(long missing, long catching, long cycle) {
        return switch (alignment) {
            case MISS -> missing;
            case CATCH -> catching;
            case CHANGE, ANY -> catching + Dice.roll(seed, -1) % cycle;
        };
    }
}
