package org.detsyn.kernel.internal.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.integers;

import java.math.BigInteger;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;
import org.quicktheories.core.Gen;

class RationalTest {
    /** Numbers beside powers of two, where longs overflow. */
    private static final Gen<BigInteger> WHOLE = integers()
            .between(0, 66)
            .zip(
                    integers().between(-6, 6),
                    integers().between(-3, 3),
                    (bits, offset, factor) ->
                            BigInteger.valueOf(factor).shiftLeft(bits).add(BigInteger.valueOf(offset)));

    private static final Gen<Rational> ANY = WHOLE.map(whole -> Rational.of(whole))
            .mix(WHOLE.zip(WHOLE, (top, bottom) -> Rational.of(top, bottom.signum() == 0 ? BigInteger.ONE : bottom)));

    @Test
    void arithmeticMatchesBigIntegers() {
        qt().withFixedSeed(1).withExamples(20_000).forAll(ANY, ANY).checkAssert((a, b) -> {
            BigInteger left = a.numerator().multiply(b.denominator());
            BigInteger right = b.numerator().multiply(a.denominator());
            BigInteger common = a.denominator().multiply(b.denominator());
            assertEquals(Rational.of(left.add(right), common), a.plus(b));
            assertEquals(Rational.of(left.subtract(right), common), a.minus(b));
            assertEquals(Rational.of(a.numerator().multiply(b.numerator()), common), a.times(b));
            assertEquals(left.compareTo(right), Integer.signum(a.compareTo(b)));
            assertEquals(
                    a.round(0, RoundingMode.FLOOR).toBigInteger(), a.floor().numerator());
            assertEquals(
                    a.round(0, RoundingMode.CEILING).toBigInteger(), a.ceil().numerator());
            assertEquals(a, Rational.parse(a.toString()));
            if (b.signum() != 0) {
                assertEquals(Rational.of(left, right), a.dividedBy(b));
                assertEquals(Rational.of(left, right).floor(), a.floorDiv(b));
                assertEquals(a, a.floorDiv(b).times(b).plus(a.mod(b)));
            }
        });
    }

    @Test
    void theLeastLongIsAnOrdinaryValue() {
        assertEquals(Long.MIN_VALUE, Rational.of(Long.MIN_VALUE).longValueExact());
        assertEquals(
                Rational.of(Long.MAX_VALUE).plus(Rational.ONE),
                Rational.of(Long.MIN_VALUE).negate());
    }

    @Test
    void clearingGivesTheLeastCommonDenominator() {
        assertEquals(Rational.of(12), Rational.of(4).clearing(Rational.of(5, 6)));
    }

    @Test
    void divisionByZeroThrows() {
        assertThrows(ArithmeticException.class, () -> Rational.ONE.dividedBy(Rational.ZERO));
    }
}
