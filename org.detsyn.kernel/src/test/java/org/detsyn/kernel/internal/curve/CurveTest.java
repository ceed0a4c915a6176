package org.detsyn.kernel.internal.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.detsyn.kernel.internal.quantity.Rational;
import org.junit.jupiter.api.Test;

/** Each operation against its definition, on curves whose corners are whole numbers. */
class CurveTest {
    /** Far enough to be several periods past most onsets. */
    private static final int HORIZON = 70;

    private static final int CASES = 300;

    private final Random random = new Random(7);

    @Test
    void sumAndMinimumArePointwise() {
        forPairs((f, g) -> {
            Curve sum = f.plus(g);
            Curve min = f.min(g);
            for (int halves = 0; halves < 2 * HORIZON; halves++) {
                Rational t = Rational.of(halves, 2);
                assertEquals(f.valueAt(t).plus(g.valueAt(t)), sum.valueAt(t));
                assertEquals(f.valueAt(t).min(g.valueAt(t)), min.valueAt(t));
            }
        });
    }

    @Test
    void convolutionIsTheBestSplit() {
        forPairs((f, g) -> {
            Curve both = f.convolve(g);
            List<Rational> first = samples(f);
            List<Rational> second = samples(g);
            for (int t = 0; t <= HORIZON; t++) {
                Rational best = first.get(t);
                for (int s = 0; s <= t; s++) {
                    best = best.min(first.get(t - s).plus(second.get(s)));
                }
                assertEquals(best, both.valueAt(Rational.of(t)));
            }
        });
    }

    @Test
    void residualIsTheLargestDifferenceSoFar() {
        forPairs((f, g) -> {
            Curve left = f.residual(g);
            Rational best = Rational.ZERO;
            for (int i = 0; i <= HORIZON; i++) {
                Rational t = Rational.of(i);
                best = best.max(f.valueAt(t).minus(g.valueAt(t)));
                assertEquals(best, left.valueAt(t));
                best = best.max(f.justAfter(t).minus(g.justAfter(t)));
            }
        });
    }

    @Test
    void verticalDeviationIsTheLargestDifference() {
        forPairs((f, g) -> {
            Rational best = Rational.ZERO;
            for (int i = 0; i <= HORIZON; i++) {
                Rational t = Rational.of(i);
                best = best.max(f.valueAt(t).minus(g.valueAt(t)))
                        .max(f.justAfter(t).minus(g.justAfter(t)));
            }
            assertEquals(f.rate().exceeds(g.rate()) ? Optional.empty() : Optional.of(best), f.verticalDeviation(g));
        });
    }

    @Test
    void horizontalDeviationIsTheLeastShiftThatClears() {
        Rational hair = Rational.of(1, 100_000);
        forPairs((f, g) -> f.horizontalDeviation(g).ifPresent(delay -> {
            boolean needed = delay.signum() == 0;
            for (int i = 0; i <= HORIZON; i++) {
                // The worst time is at a corner of one curve or the other.
                for (Rational t :
                        List.of(Rational.of(i), Rational.of(i).minus(delay).max(Rational.ZERO))) {
                    assertFalse(f.justAfter(t).exceeds(g.justAfter(t.plus(delay))));
                    needed |= f.justAfter(t.plus(hair))
                            .exceeds(g.valueAt(t.plus(delay).minus(hair).max(Rational.ZERO)));
                }
            }
            assertTrue(needed);
        }));
    }

    @Test
    void incommensuratePeriodsAreRefused() {
        Curve first = Curve.stair(Rational.of(1_000_003), Rational.of(1_000_003), Rational.ZERO);
        Curve second = Curve.stair(Rational.of(999_983), Rational.of(999_983), Rational.ZERO);
        assertThrows(TooManySegmentsException.class, () -> first.convolve(second));
    }

    private static List<Rational> samples(Curve curve) {
        return IntStream.rangeClosed(0, HORIZON)
                .mapToObj(t -> curve.valueAt(Rational.of(t)))
                .toList();
    }

    private void forPairs(BiConsumer<Curve, Curve> check) {
        int refused = 0;
        for (int i = 0; i < CASES; i++) {
            try {
                check.accept(randomCurve(), randomCurve());
            } catch (TooManySegmentsException tooMany) {
                refused++;
            }
        }
        assertTrue(refused < CASES / 10, "refused " + refused);
    }

    private Curve randomCurve() {
        return switch (random.nextInt(5)) {
            case 0 -> Curve.tokenBucket(upTo(6), upTo(3));
            case 1 -> Curve.rateLatency(upTo(3), upTo(6));
            case 2 -> Curve.stair(upTo(6), upTo(4).plus(Rational.ONE), upTo(7));
            case 3 -> window();
            default -> window().plus(Curve.rateLatency(upTo(1), upTo(9)));
        };
    }

    private Curve window() {
        Rational closed = upTo(3);
        Rational open = upTo(1).plus(Rational.ONE);
        Rational slope = upTo(4);
        List<Segment> cycle =
                List.of(Segment.flat(Rational.ZERO, Rational.ZERO), new Segment(closed, Rational.ZERO, slope));
        return Curve.periodic(cycle, closed.plus(open), slope.times(open).plus(upTo(1)));
    }

    private Rational upTo(int most) {
        return Rational.of(random.nextInt(most + 1));
    }
}
