package org.detsyn.kernel.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.kernel.internal.quantity.Rational;

/** A left-continuous, piecewise-linear function from zero to {@code end}. It is zero at zero, and may jump or fall. */
final class Polyline {
    /** What an operation adds to its result for a stretch on which both operands are straight. */
    private interface Rule {
        void apply(Segment first, Segment second, Rational until, Polyline result);
    }

    private final List<Segment> segments = new ArrayList<>();
    private final Rational end;

    private Polyline(Rational end) {
        this.end = end;
    }

    /** The segments are in order, and the first starts at zero. Those that start at or after the end are left out. */
    static Polyline of(List<Segment> segments, Rational end) {
        Polyline line = new Polyline(end);
        segments.forEach(line::add);
        return line;
    }

    private void add(Segment next) {
        if (!end.exceeds(next.start())) {
            return;
        }
        if (!segments.isEmpty() && last().start().equals(next.start())) {
            segments.remove(segments.size() - 1);
        }
        if (segments.isEmpty()
                || !last().slope().equals(next.slope())
                || !last().at(next.start()).equals(next.value())) {
            segments.add(next);
        }
    }

    List<Segment> segments() {
        return segments;
    }

    Segment last() {
        return segments.get(segments.size() - 1);
    }

    Rational end() {
        return end;
    }

    Rational endValue() {
        return last().at(end);
    }

    private Rational endOf(int index) {
        return index + 1 < segments.size() ? segments.get(index + 1).start() : end;
    }

    /** The segments that follow {@code t}, the first of them cut to start there. */
    List<Segment> after(Rational t) {
        List<Segment> rest = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            if (endOf(i).exceeds(t)) {
                rest.add(rest.isEmpty() ? segments.get(i).from(t) : segments.get(i));
            }
        }
        return rest;
    }

    Polyline upTo(Rational earlierEnd) {
        return of(segments, earlierEnd);
    }

    /** The range of {@code f(t) - rate * t} over {@code t > from}, limits included. */
    Range deviation(Rational rate, Rational from) {
        List<Segment> rest = after(from);
        Range range = Range.of(rest.get(0).value().minus(rate.times(from)));
        for (int i = 0; i < rest.size(); i++) {
            Segment segment = rest.get(i);
            Rational until = i + 1 < rest.size() ? rest.get(i + 1).start() : end;
            range = range.with(segment.value().minus(rate.times(segment.start())))
                    .with(segment.at(until).minus(rate.times(until)));
        }
        return range;
    }

    /** The supremum after {@code from}. */
    Rational highest(Rational from) {
        return deviation(Rational.ZERO, from).high();
    }

    Polyline plus(Polyline other) {
        return combine(
                other,
                (a, b, until, sum) -> sum.add(new Segment(
                        a.start(), a.value().plus(b.value()), a.slope().plus(b.slope()))));
    }

    Polyline minus(Polyline other) {
        return combine(
                other,
                (a, b, until, rest) -> rest.add(new Segment(
                        a.start(), a.value().minus(b.value()), a.slope().minus(b.slope()))));
    }

    Polyline min(Polyline other) {
        return combine(other, Polyline::addLower);
    }

    private static void addLower(Segment a, Segment b, Rational until, Polyline result) {
        Segment lower = a.value().exceeds(b.value()) ? b : a;
        Segment upper = a.value().exceeds(b.value()) ? a : b;
        result.add(lower);
        if (lower.slope().exceeds(upper.slope())) {
            Rational crossing = a.start()
                    .plus(upper.value()
                            .minus(lower.value())
                            .dividedBy(lower.slope().minus(upper.slope())));
            if (until.exceeds(crossing)) {
                result.add(upper.from(crossing));
            }
        }
    }

    /** Both must have the same end. */
    private Polyline combine(Polyline other, Rule rule) {
        Polyline result = new Polyline(end);
        int i = 0;
        int j = 0;
        Rational t = Rational.ZERO;
        while (end.exceeds(t)) {
            Rational until = endOf(i).min(other.endOf(j));
            rule.apply(segments.get(i).from(t), other.segments.get(j).from(t), until, result);
            i += endOf(i).equals(until) ? 1 : 0;
            j += other.endOf(j).equals(until) ? 1 : 0;
            t = until;
        }
        return result;
    }

    /** The largest value so far. */
    Polyline runningMax() {
        Polyline result = new Polyline(end);
        Rational best = Rational.ZERO;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            best = best.max(segment.value());
            result.add(Segment.flat(segment.start(), best));
            Rational reached = segment.at(endOf(i));
            if (reached.exceeds(best)) {
                result.add(segment.from(
                        segment.start().plus(best.minus(segment.value()).dividedBy(segment.slope()))));
                best = reached;
            }
        }
        return result;
    }

    /** The first time at which each value is reached. This must not fall, and must rise above zero. */
    Polyline inverse() {
        Polyline result = new Polyline(endValue());
        Rational reached = Rational.ZERO;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            result.add(Segment.flat(reached, segment.start()));
            if (segment.slope().signum() > 0) {
                result.add(new Segment(segment.value(), segment.start(), Rational.ONE.dividedBy(segment.slope())));
            }
            reached = segment.at(endOf(i));
        }
        return result;
    }

    /**
     * The min-plus convolution of two functions that do not fall. The best split of a time puts one of them at a corner,
     * so the result is the lower envelope of each function moved to each corner of the other.
     */
    Polyline convolve(Polyline other) {
        return movedToCornersOf(other).min(other.movedToCornersOf(this));
    }

    private Polyline movedToCornersOf(Polyline other) {
        Polyline envelope = this;
        for (int i = 1; i < other.segments.size(); i++) {
            Rational corner = other.segments.get(i).start();
            Rational height = other.segments.get(i - 1).at(corner);
            Polyline moved = new Polyline(end);
            moved.add(Segment.flat(Rational.ZERO, height));
            segments.forEach(segment -> moved.add(segment.moved(corner, height)));
            envelope = envelope.min(moved);
        }
        return envelope;
    }
}
