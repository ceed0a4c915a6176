package org.detsyn.synthesis.internal.trial;

import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;

/** Carries exact values between the kernel's types and the oracle's, which share no arithmetic. */
public final class Exact {
    private static final long PICOS = 1_000_000_000_000L;

    /** The most by which the oracle's rounding moves a latency. */
    public static final Time RESOLUTION = picos(Oracle.RESOLUTION_PS);

    private Exact() {}

    public static BigFraction fraction(Rational value) {
        return BigFraction.of(value.numerator(), value.denominator());
    }

    public static BigFraction fraction(Time value) {
        return fraction(value.seconds());
    }

    public static Rational rational(BigFraction value) {
        return Rational.of(value.getNumerator(), value.getDenominator());
    }

    public static Time picos(long picos) {
        return new Time(Rational.of(picos, PICOS));
    }

    /** Whether a measurement is above a limit by more than rounding explains. */
    public static boolean exceeds(Time measured, Time limit) {
        return measured.exceeds(limit.plus(RESOLUTION));
    }
}
