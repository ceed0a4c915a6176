package org.detsyn.kernel.internal.curve;

import org.detsyn.kernel.internal.quantity.Rational;

/** A straight piece of a curve. It runs from just after {@code start}, where it has {@code value}, to the next piece. */
public record Segment(Rational start, Rational value, Rational slope) {
    public static Segment flat(Rational start, Rational value) {
        return new Segment(start, value, Rational.ZERO);
    }

    Rational at(Rational t) {
        return slope.signum() == 0 ? value : value.plus(slope.times(t.minus(start)));
    }

    /** The same line, from another start. */
    Segment from(Rational t) {
        return t.equals(start) ? this : new Segment(t, at(t), slope);
    }

    Segment moved(Rational right, Rational up) {
        return new Segment(start.plus(right), value.plus(up), slope);
    }
}
