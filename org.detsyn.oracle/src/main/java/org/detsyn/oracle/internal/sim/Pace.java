package org.detsyn.oracle.internal.sim;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.ScenarioException;

/** Multiples of an exact time, each rounded to the nearest picosecond by itself, so that errors never add up. */
public final class Pace {
    private final String fact;
    private final long whole;
    /** The rest, from minus a half to a half, in units of 2^-64 ps. */
    private final long fraction;

    private final long largestCount;

    /** The time of one unit, in seconds, and the fact to blame if it is out of range. */
    public Pace(BigFraction seconds, String fact) {
        long nearest = Exact.picos(seconds, fact);
        this.fact = fact;
        this.whole = nearest;
        this.fraction = Exact.floor(seconds.multiply(Exact.PICOS_PER_SECOND)
                        .subtract(nearest)
                        .multiply(BigInteger.ONE.shiftLeft(Long.SIZE)))
                .longValueExact();
        this.largestCount = Limits.LONGEST_RUN / (nearest + 1);
    }

    /** A pace of events, which must be far enough apart for picoseconds to tell them apart. */
    public static Pace ofEvents(BigFraction seconds, String fact) {
        var pace = new Pace(seconds, fact);
        if (pace.whole < 1000) {
            throw new ScenarioException(fact, "gives a period of less than 1 ns, which the oracle cannot simulate");
        }
        return pace;
    }

    /** The time that this many units take. */
    public long times(long count) {
        if (Math.abs(count) > largestCount) {
            throw new ScenarioException(fact, "makes a run last longer than the 26 days that the oracle can simulate");
        }
        long roundsUp = (count * fraction) >>> (Long.SIZE - 1);
        return count * whole + Math.multiplyHigh(count, fraction) + roundsUp;
    }

    /** The most units that take no longer than this time, which may be negative. */
    public long countWithin(long time) {
        long count = (long) Math.floor(time / (whole + Math.scalb((double) fraction, -Long.SIZE)));
        while (times(count) > time) {
            count--;
        }
        while (times(count + 1) <= time) {
            count++;
        }
        return count;
    }
}
