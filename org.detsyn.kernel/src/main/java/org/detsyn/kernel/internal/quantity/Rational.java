package org.detsyn.kernel.internal.quantity;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms, with a positive denominator. It lives in two longs where it fits and in big
 * integers where it does not, so nothing overflows. Whole numbers are the fastest: they need no common divisor.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    /** Marks a long result that did not fit. It is never a stored value, so negation is always safe. */
    private static final long OVERFLOW = Long.MIN_VALUE;

    private record Big(BigInteger numerator, BigInteger denominator) {}

    private final long top;
    /** Zero when {@link #big} holds the value. */
    private final long bottom;

    private final @Nullable Big big;

    private Rational(long top, long bottom) {
        this.top = top;
        this.bottom = bottom;
        this.big = null;
    }

    private Rational(Big big) {
        this.top = 0;
        this.bottom = 0;
        this.big = big;
    }

    public static Rational of(long value) {
        return value == OVERFLOW ? of(BigInteger.valueOf(value)) : new Rational(value, 1);
    }

    public static Rational of(BigInteger value) {
        return ofCoprime(value, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        if (denominator <= 0 || numerator == OVERFLOW) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long common = gcd(numerator, denominator);
        return new Rational(numerator / common, denominator / common);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return of(numerator);
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        return ofCoprime(numerator.divide(common), denominator.divide(common));
    }

    public static Rational of(BigDecimal value) {
        return value.scale() <= 0
                ? of(value.toBigIntegerExact())
                : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    /** Reads what {@link #toString} writes: {@code 7} or {@code -7/3}. */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        return slash < 0
                ? of(new BigInteger(text))
                : of(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    private static Rational ofCoprime(BigInteger numerator, BigInteger denominator) {
        boolean fits = numerator.bitLength() < Long.SIZE
                && denominator.bitLength() < Long.SIZE
                && numerator.longValue() != OVERFLOW;
        return fits
                ? new Rational(numerator.longValue(), denominator.longValue())
                : new Rational(new Big(numerator, denominator));
    }

    public BigInteger numerator() {
        return big == null ? BigInteger.valueOf(top) : big.numerator;
    }

    public BigInteger denominator() {
        return big == null ? BigInteger.valueOf(bottom) : big.denominator;
    }

    public Rational plus(Rational other) {
        long sum = bothWhole(other) ? add(top, other.top) : OVERFLOW;
        return sum != OVERFLOW ? new Rational(sum, 1) : plusFraction(other);
    }

    public Rational minus(Rational other) {
        long difference = bothWhole(other) ? add(top, -other.top) : OVERFLOW;
        return difference != OVERFLOW ? new Rational(difference, 1) : plusFraction(other.negate());
    }

    private Rational plusFraction(Rational other) {
        if (bothSmall(other)) {
            long common = gcd(bottom, other.bottom);
            long left = multiply(top, other.bottom / common);
            long right = multiply(other.top, bottom / common);
            long sum = add(left, right);
            if (left != OVERFLOW && right != OVERFLOW && sum != OVERFLOW) {
                long shared = gcd(sum, common);
                long denominator = multiply(bottom / common, other.bottom / shared);
                if (denominator != OVERFLOW) {
                    return new Rational(sum / shared, denominator);
                }
            }
        }
        return of(
                numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
                denominator().multiply(other.denominator()));
    }

    public Rational times(Rational other) {
        long product = bothWhole(other) ? multiply(top, other.top) : OVERFLOW;
        return product != OVERFLOW ? new Rational(product, 1) : timesFraction(other);
    }

    private Rational timesFraction(Rational other) {
        if (bothSmall(other)) {
            long first = gcd(top, other.bottom);
            long second = gcd(other.top, bottom);
            long numerator = multiply(top / first, other.top / second);
            long denominator = multiply(bottom / second, other.bottom / first);
            if (numerator != OVERFLOW && denominator != OVERFLOW) {
                return new Rational(numerator, denominator);
            }
        }
        return of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
    }

    public Rational dividedBy(Rational other) {
        return other.top == 0
                ? of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()))
                : times(new Rational(Long.signum(other.top) * other.bottom, Math.abs(other.top)));
    }

    /** The floor of this over the divisor. */
    public Rational floorDiv(Rational divisor) {
        return bothWhole(divisor)
                ? new Rational(Math.floorDiv(top, divisor.top), 1)
                : floorOf(
                        numerator().multiply(divisor.denominator()),
                        denominator().multiply(divisor.numerator()));
    }

    /** What {@link #floorDiv} leaves. It has the sign of the modulus. */
    public Rational mod(Rational modulus) {
        return bothWhole(modulus)
                ? new Rational(Math.floorMod(top, modulus.top), 1)
                : minus(floorDiv(modulus).times(modulus));
    }

    /** The least whole multiple of this whole number that makes {@code value} whole when multiplied by it. */
    public Rational clearing(Rational value) {
        if (bottom == 1 && value.bottom != 0) {
            return times(of(value.bottom / gcd(top, value.bottom)));
        }
        return times(of(times(value).denominator()));
    }

    public Rational negate() {
        return big == null ? new Rational(-top, bottom) : ofCoprime(big.numerator.negate(), big.denominator);
    }

    public Rational floor() {
        return big == null ? new Rational(Math.floorDiv(top, bottom), 1) : floorOf(big.numerator, big.denominator);
    }

    public Rational ceil() {
        return negate().floor().negate();
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public boolean exceeds(Rational other) {
        return compareTo(other) > 0;
    }

    public int signum() {
        return big == null ? Long.signum(top) : big.numerator.signum();
    }

    public boolean isInteger() {
        return big == null ? bottom == 1 : big.denominator.equals(BigInteger.ONE);
    }

    /** Throws {@link ArithmeticException} unless this is a whole number that fits. */
    public long longValueExact() {
        if (!isInteger()) {
            throw new ArithmeticException(this + " is not whole");
        }
        return big == null ? top : big.numerator.longValueExact();
    }

    public BigDecimal round(int decimals, RoundingMode mode) {
        return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), decimals, mode);
    }

    /** For display and charts only. */
    public double doubleValue() {
        return new BigDecimal(numerator())
                .divide(new BigDecimal(denominator()), MathContext.DECIMAL64)
                .doubleValue();
    }

    @Override
    public int compareTo(Rational other) {
        return bottom == other.bottom && bottom != 0 ? Long.compare(top, other.top) : compareFractions(other);
    }

    private int compareFractions(Rational other) {
        if (!bothSmall(other)) {
            return numerator()
                    .multiply(other.denominator())
                    .compareTo(other.numerator().multiply(denominator()));
        }
        int high = Long.compare(Math.multiplyHigh(top, other.bottom), Math.multiplyHigh(other.top, bottom));
        return high != 0 ? high : Long.compareUnsigned(top * other.bottom, other.top * bottom);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rational that
                && top == that.top
                && bottom == that.bottom
                && (big == null || big.equals(that.big));
    }

    @Override
    public int hashCode() {
        return big == null ? 31 * Long.hashCode(top) + Long.hashCode(bottom) : big.hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }

    private boolean bothWhole(Rational other) {
        return bottom == 1 && other.bottom == 1;
    }

    private boolean bothSmall(Rational other) {
        return bottom != 0 && other.bottom != 0;
    }

    private static Rational floorOf(BigInteger dividend, BigInteger divisor) {
        BigInteger[] division = dividend.divideAndRemainder(divisor);
        return of(division[1].signum() * divisor.signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0]);
    }

    private static long add(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) < 0 ? OVERFLOW : sum;
    }

    private static long multiply(long a, long b) {
        long product = a * b;
        return Math.multiplyHigh(a, b) == product >> 63 ? product : OVERFLOW;
    }

    /** One division evens out the magnitudes; the binary method does the rest. */
    private static long gcd(long any, long positive) {
        if (positive == 1) {
            return 1;
        }
        long a = Math.abs(any) % positive;
        if (a == 0) {
            return positive;
        }
        long b = positive % a;
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0) {
            b >>= Long.numberOfTrailingZeros(b);
            long difference = Math.abs(a - b);
            a = Math.min(a, b);
            b = difference;
        }
        return a << twos;
    }
}
