package org.detsyn.oracle.internal.sim;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.ScenarioException;

/** Where exact values become whole numbers, and whole numbers become words. */
public final class Exact {
    public static final long PICOS_PER_SECOND = 1_000_000_000_000L;
    private static final BigFraction HALF = BigFraction.of(1, 2);

    private Exact() {}

    public static BigInteger floor(BigFraction value) {
        BigInteger[] division = value.getNumerator().divideAndRemainder(value.getDenominator());
        boolean roundedUp = value.signum() < 0 && division[1].signum() != 0;
        return roundedUp ? division[0].subtract(BigInteger.ONE) : division[0];
    }

    public static boolean isWhole(BigFraction value) {
        return value.getDenominator().abs().equals(BigInteger.ONE);
    }

    /** The nearest picosecond to a time in seconds, which {@code fact} is blamed for if it is out of range. */
    public static long picos(BigFraction seconds, String fact) {
        return nearest(seconds, Limits.LONGEST_TIME, fact, "gives a time of more than a day");
    }

    /** The same for an instant on a scenario's clock. */
    public static long instant(BigFraction seconds) {
        return nearest(seconds, Limits.LATEST_INSTANT, "spacing", "makes a scenario of more than 24 days");
    }

    private static long nearest(BigFraction seconds, long limit, String fact, String problem) {
        BigInteger picos = floor(seconds.multiply(PICOS_PER_SECOND).add(HALF));
        if (picos.abs().compareTo(BigInteger.valueOf(limit)) > 0) {
            throw new ScenarioException(fact, problem + ", which the oracle cannot simulate");
        }
        return picos.longValue();
    }

    /** The least time that is a whole multiple of both. */
    public static BigFraction commonMultiple(BigFraction one, BigFraction other) {
        return one.multiply(one.divide(other).getDenominator().abs());
    }

    /** Picoseconds as microseconds, to the nanosecond. */
    public static String micros(long picos) {
        BigDecimal micros = BigDecimal.valueOf(picos, 6).setScale(3, RoundingMode.HALF_UP);
        return micros.stripTrailingZeros().toPlainString() + " us";
    }
}
