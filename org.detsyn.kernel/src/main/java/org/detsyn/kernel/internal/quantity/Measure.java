package org.detsyn.kernel.internal.quantity;

/** The arithmetic that times, sizes and rates share. Each combines only with its own type. */
public sealed interface Measure<M extends Measure<M>> extends Comparable<M> permits Time, Size, Rate {
    /** The value in base units: seconds, bytes, or bytes a second. */
    Rational magnitude();

    M withMagnitude(Rational magnitude);

    Dimension dimension();

    default M plus(M other) {
        return withMagnitude(magnitude().plus(other.magnitude()));
    }

    default M minus(M other) {
        return withMagnitude(magnitude().minus(other.magnitude()));
    }

    default M negate() {
        return withMagnitude(magnitude().negate());
    }

    default M times(Rational factor) {
        return withMagnitude(magnitude().times(factor));
    }

    default M times(long factor) {
        return times(Rational.of(factor));
    }

    default Rational ratioTo(M other) {
        return magnitude().dividedBy(other.magnitude());
    }

    default M min(M other) {
        return withMagnitude(magnitude().min(other.magnitude()));
    }

    default M max(M other) {
        return withMagnitude(magnitude().max(other.magnitude()));
    }

    default boolean exceeds(M other) {
        return compareTo(other) > 0;
    }

    default int signum() {
        return magnitude().signum();
    }

    default Quantity quantity() {
        return new Quantity(magnitude(), dimension());
    }

    @Override
    default int compareTo(M other) {
        return magnitude().compareTo(other.magnitude());
    }
}
