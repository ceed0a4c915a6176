package org.detsyn.oracle.internal.ethernet;

import org.detsyn.oracle.internal.sim.Dice;
import org.detsyn.oracle.internal.sim.Exact;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Stance;

/** Cross traffic of one class. It sleeps to fill its token bucket, and once woken sends real frames as tokens allow. */
final class CrossSource {
    private static final long ASLEEP = Long.MAX_VALUE;

    private final long burst;
    private final double picosPerByte;
    private final long smallest;
    private final long largest;
    private final boolean greedy;
    private final long seed;
    private long lastFull;
    private long spent;
    private long draws;
    private long next = ASLEEP;
    private long nextBytes;

    CrossSource(SharedLine.Bucket bucket, Wire wire, Stance stance, int index) {
        burst = bucket.burst();
        picosPerByte = Exact.PICOS_PER_SECOND / bucket.rate().doubleValue();
        smallest = wire.frame(0);
        largest = Math.min(burst, wire.frame(wire.maxPayload()));
        greedy = stance.strike() != Stance.Strike.RANDOM;
        seed = Dice.roll(stance.seed(), index);
    }

    /** When it next sends. */
    long next() {
        return next;
    }

    void wake(long instant) {
        if (next == ASLEEP && largest >= smallest) {
            plan(instant);
        }
    }

    void sleep() {
        next = ASLEEP;
    }

    /** Sends what is due, and returns its line bytes. A greedy source sends all its tokens, as frames back to back. */
    long send() {
        long instant = next;
        long tokens = tokensAt(instant);
        long bytes = greedy ? Math.max(nextBytes, tokens) : nextBytes;
        spent += bytes;
        plan(instant);
        return bytes;
    }

    /** Sends the longest one frame that the tokens allow, and returns its line bytes; zero if they allow none. */
    long sendOneFrame(long instant) {
        long bytes = Math.min(largest, tokensAt(instant));
        if (bytes < smallest) {
            return 0;
        }
        spent += bytes;
        return bytes;
    }

    private void plan(long instant) {
        nextBytes = greedy ? smallest : smallest + Dice.roll(seed, draws++) % (largest - smallest + 1);
        if (tokensAt(instant) >= nextBytes) {
            next = instant;
            return;
        }
        double refill = Math.ceil((spent + nextBytes - burst) * picosPerByte);
        next = refill > Limits.LONGEST_RUN ? ASLEEP : Math.max(instant, lastFull + (long) refill);
    }

    private long tokensAt(long instant) {
        long earned = spent == 0 ? 0 : (long) ((instant - lastFull) / picosPerByte);
        if (earned >= spent) {
            lastFull = instant;
            spent = 0;
            return burst;
        }
        return burst - spent + earned;
    }
}
