package org.detsyn.kernel.internal.curve;

import org.detsyn.kernel.internal.quantity.Rational;

/** The numbers from {@code low} to {@code high}. */
record Range(Rational low, Rational high) {
    static Range of(Rational value) {
        return new Range(value, value);
    }

    Range with(Rational value) {
        return new Range(low.min(value), high.max(value));
    }

    Rational width() {
        return high.minus(low);
    }
}
