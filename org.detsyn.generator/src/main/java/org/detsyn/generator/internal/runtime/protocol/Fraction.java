package org.detsyn.generator.internal.runtime.protocol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact number, in lowest terms with a positive denominator. */
public record Fraction(BigInteger numerator, BigInteger denominator) implements Comparable<Fraction> {
    public static final Fraction ZERO = of(0);
    public static final Fraction ONE = of(1);

    public Fraction {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    public static Fraction of(long value) {
        return of(value, 1);
    }

    public static Fraction of(long numerator, long denominator) {
        return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** Reads what {@link #toString} writes: {@code 7} or {@code -7/3}. */
    public static Fraction parse(String text) {
        int slash = text.indexOf('/');
        return slash < 0
                ? new Fraction(new BigInteger(text), BigInteger.ONE)
                : new Fraction(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    public Fraction plus(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Fraction minus(Fraction other) {
        return plus(other.negate());
    }

    public Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Fraction dividedBy(Fraction other) {
        return new Fraction(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public Fraction min(Fraction other) {
        return exceeds(other) ? other : this;
    }

    public Fraction max(Fraction other) {
        return exceeds(other) ? this : other;
    }

    public Fraction floor() {
        return new Fraction(numerator.subtract(numerator.mod(denominator)), denominator);
    }

    public Fraction ceil() {
        return negate().floor().negate();
    }

    private Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    /** The least whole number that is not below this one. Throws {@link ArithmeticException} if it does not fit. */
    public long roundedUp() {
        return ceil().numerator.longValueExact();
    }

    /** The nearest {@code double}. */
    public double approximate() {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                .doubleValue();
    }

    public boolean exceeds(Fraction other) {
        return compareTo(other) > 0;
    }

    /** Whether this lies from {@code low} to {@code high}, both included. */
    public boolean within(Fraction low, Fraction high) {
        return !low.exceeds(this) && !exceeds(high);
    }

    @Override
    public int compareTo(Fraction other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
