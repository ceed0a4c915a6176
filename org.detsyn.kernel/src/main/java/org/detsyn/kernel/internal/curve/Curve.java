package org.detsyn.kernel.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Rational;

/**
 * A curve of network calculus: piecewise linear, never falling, left-continuous, zero at zero, and ultimately periodic,
 * so that {@code f(t + period) = f(t) + rate * period} for every {@code t > onset}. Its axes may have any units.
 *
 * <p>Every operation is exact, or throws {@link TooManySegmentsException} before it has done much work.
 */
public final class Curve {
    private static final int MAX_SEGMENTS = 1000;
    /** Convolution is quadratic in the segments of its operands. */
    private static final int MAX_CONVOLVED_SEGMENTS = 120;

    /** The curve up to the end of its first period. */
    private final Polyline shape;

    private final Rational onset;
    private final Rational period;
    private final Rational rate;
    /** Whether the curve ends in a straight line, which any period suits. */
    private final boolean straight;

    private Curve(Polyline shape, Rational onset, Rational rate) {
        Segment last = shape.last();
        this.shape = shape;
        this.rate = rate;
        this.straight = !last.start().exceeds(onset) && last.slope().equals(rate);
        this.onset = straight ? last.start() : onset;
        this.period = shape.end().minus(this.onset);
    }

    /** The segments cover one period from zero, and then repeat {@code increment} higher. */
    public static Curve periodic(List<Segment> segments, Rational period, Rational increment) {
        return new Curve(Polyline.of(segments, period), Rational.ZERO, increment.dividedBy(period));
    }

    /** The last segment goes on for ever. */
    public static Curve of(List<Segment> segments) {
        Segment last = segments.get(segments.size() - 1);
        return new Curve(Polyline.of(segments, last.start().plus(Rational.ONE)), last.start(), last.slope());
    }

    /** {@code burst + rate * t} after zero. */
    public static Curve tokenBucket(Rational burst, Rational rate) {
        return of(List.of(new Segment(Rational.ZERO, burst, rate)));
    }

    /** {@code rate * max(0, t - latency)}. */
    public static Curve rateLatency(Rational rate, Rational latency) {
        return of(List.of(Segment.flat(Rational.ZERO, Rational.ZERO), new Segment(latency, Rational.ZERO, rate)));
    }

    /** {@code size * ceil((t + jitter) / period)} after zero. */
    public static Curve stair(Rational size, Rational period, Rational jitter) {
        Rational first = size.times(jitter.floorDiv(period).plus(Rational.ONE));
        Segment second = Segment.flat(period.minus(jitter.mod(period)), first.plus(size));
        return periodic(List.of(Segment.flat(Rational.ZERO, first), second), period, size);
    }

    /** The long-run slope. */
    public Rational rate() {
        return rate;
    }

    public Rational valueAt(Rational t) {
        if (t.signum() <= 0) {
            return Rational.ZERO;
        }
        Rational skipped = t.minus(onset)
                .dividedBy(period)
                .ceil()
                .minus(Rational.ONE)
                .max(Rational.ZERO)
                .times(period);
        return shape.upTo(t.minus(skipped)).endValue().plus(rate.times(skipped));
    }

    /** The limit from the right. */
    public Rational justAfter(Rational t) {
        Rational skipped = t.minus(onset).floorDiv(period).max(Rational.ZERO).times(period);
        return shape.after(t.minus(skipped)).get(0).value().plus(rate.times(skipped));
    }

    /** This curve times a positive factor. */
    public Curve times(Rational factor) {
        List<Segment> scaled = shape.segments().stream()
                .map(piece -> new Segment(
                        piece.start(),
                        piece.value().times(factor),
                        piece.slope().times(factor)))
                .toList();
        return new Curve(Polyline.of(scaled, shape.end()), onset, rate.times(factor));
    }

    public Curve plus(Curve other) {
        Rational from = onset.max(other.onset);
        Rational end = from.plus(commonPeriod(other));
        return new Curve(upTo(end).plus(other.upTo(end)), from, rate.plus(other.rate));
    }

    public Curve min(Curve other) {
        if (rate.exceeds(other.rate)) {
            return other.min(this);
        }
        Rational from = onset.max(other.onset);
        if (!rate.equals(other.rate)) {
            from = from.max(tail().high().minus(other.tail().low()).dividedBy(other.rate.minus(rate)));
        }
        Rational end = from.plus(periodWithFaster(other));
        return new Curve(upTo(end).min(other.upTo(end)), from, rate);
    }

    /** Min-plus convolution: the service of two servers in a row. */
    public Curve convolve(Curve other) {
        if (rate.exceeds(other.rate)) {
            return other.convolve(this);
        }
        Rational repeat = periodWithFaster(other);
        // The best split never gives the faster curve more than this time.
        Rational share = rate.equals(other.rate)
                ? other.onset.plus(repeat)
                : whole().width().minus(other.whole().low()).dividedBy(other.rate.minus(rate));
        Rational from = onset.plus(share);
        Rational end = from.plus(repeat);
        return new Curve(
                upTo(end, MAX_CONVOLVED_SEGMENTS).convolve(other.upTo(end, MAX_CONVOLVED_SEGMENTS)), from, rate);
    }

    /** What this service leaves when {@code served} goes first: the largest value so far of their difference. */
    public Curve residual(Curve served) {
        Rational from = onset.max(served.onset);
        Rational repeat = commonPeriod(served);
        Rational left = rate.minus(served.rate).max(Rational.ZERO);
        Polyline first = upTo(from.plus(repeat)).minus(served.upTo(from.plus(repeat)));
        from = from.plus(repeat.plus(timeToNewHigh(first, from, left, repeat)));
        Rational end = from.plus(repeat);
        return new Curve(upTo(end).minus(served.upTo(end)).runningMax(), from, left);
    }

    /** The whole periods after which the periodic part of a difference has passed all that came before it. */
    private static Rational timeToNewHigh(Polyline difference, Rational from, Rational rate, Rational period) {
        if (rate.signum() == 0) {
            return Rational.ZERO;
        }
        Rational behind = difference.highest(Rational.ZERO).max(Rational.ZERO).minus(difference.highest(from));
        return behind.dividedBy(rate.times(period)).ceil().times(period);
    }

    /** The first time at which each value is reached. The rate must be positive. */
    public Curve inverse() {
        Rational from = justAfter(onset);
        Polyline inverse = upTo(shape.end().plus(period)).inverse();
        return new Curve(inverse.upTo(from.plus(rate.times(period))), from, Rational.ONE.dividedBy(rate));
    }

    /** The highest rate-latency curve of the same rate that stays below this one. The rate must be positive. */
    public Curve rateLatencyBelow() {
        return rateLatency(rate, whole().low().negate().dividedBy(rate));
    }

    /** The most by which this curve exceeds the other: the backlog of arrivals at a service. Empty if infinite. */
    public Optional<Rational> verticalDeviation(Curve service) {
        if (rate.exceeds(service.rate)) {
            return Optional.empty();
        }
        // The difference is no higher after a common period, nor once the rates have outweighed both ripples.
        Rational enough = commonPeriod(service);
        if (!rate.equals(service.rate)) {
            Rational outweighed = tail().width().plus(service.tail().width()).dividedBy(service.rate.minus(rate));
            enough = outweighed.signum() > 0 ? enough.min(outweighed) : enough;
        }
        Rational end = onset.max(service.onset).plus(enough);
        return Optional.of(
                upTo(end).minus(service.upTo(end)).highest(Rational.ZERO).max(Rational.ZERO));
    }

    /** The most by which the other curve trails this one: the delay of arrivals at a service. Empty if infinite. */
    public Optional<Rational> horizontalDeviation(Curve service) {
        if (rate.signum() > 0) {
            return rate.exceeds(service.rate)
                    ? Optional.empty()
                    : service.inverse().verticalDeviation(inverse());
        }
        Rational total = shape.endValue();
        if (total.signum() == 0) {
            return Optional.of(Rational.ZERO);
        }
        if (service.rate.signum() == 0 && total.exceeds(service.shape.endValue())) {
            return Optional.empty();
        }
        Polyline served = service.rate.signum() == 0
                ? service.shape.inverse().upTo(total)
                : service.inverse().upTo(total);
        return Optional.of(served.minus(shape.inverse()).highest(Rational.ZERO).max(Rational.ZERO));
    }

    /** The range of {@code f(t) - rate * t} after the onset. */
    private Range tail() {
        return shape.deviation(rate, onset);
    }

    /** The range of {@code f(t) - rate * t} from zero. */
    private Range whole() {
        return shape.deviation(rate, Rational.ZERO).with(Rational.ZERO);
    }

    private Rational commonPeriod(Curve other) {
        if (straight || other.straight) {
            return straight ? other.period : period;
        }
        return period.times(Rational.of(period.dividedBy(other.period).denominator()));
    }

    /** The period of a result that follows this curve in the end, unless the other keeps pace with it. */
    private Rational periodWithFaster(Curve other) {
        return straight || rate.equals(other.rate) ? commonPeriod(other) : period;
    }

    private Polyline upTo(Rational end) {
        return upTo(end, MAX_SEGMENTS);
    }

    private Polyline upTo(Rational end, int limit) {
        List<Segment> segments = new ArrayList<>(shape.segments());
        List<Segment> cycle = shape.after(onset);
        Rational repeats = straight
                ? Rational.ZERO
                : end.minus(shape.end()).dividedBy(period).ceil().max(Rational.ZERO);
        if (repeats.times(Rational.of(cycle.size())).exceeds(Rational.of((long) limit - segments.size()))) {
            throw new TooManySegmentsException(limit);
        }
        for (long i = 1; i <= repeats.longValueExact(); i++) {
            Rational right = period.times(Rational.of(i));
            Rational up = rate.times(right);
            cycle.forEach(segment -> segments.add(segment.moved(right, up)));
        }
        return Polyline.of(segments, end);
    }
}
