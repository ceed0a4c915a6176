package org.detsyn.kernel.internal.quantity;

/** An exact value of any dimension, in seconds, bytes and metres. */
public record Quantity(Rational magnitude, Dimension dimension) {
    /** A plain number. */
    public static Quantity of(Rational number) {
        return new Quantity(number, Dimension.NONE);
    }

    /** A plain whole number. */
    public static Quantity of(long number) {
        return of(Rational.of(number));
    }

    public Quantity withMagnitude(Rational other) {
        return new Quantity(other, dimension);
    }

    public Quantity times(Quantity other) {
        return new Quantity(magnitude.times(other.magnitude), dimension.times(other.dimension));
    }

    public Quantity dividedBy(Quantity other) {
        return new Quantity(magnitude.dividedBy(other.magnitude), dimension.dividedBy(other.dimension));
    }

    public Time asTime() {
        return new Time(in(Dimension.TIME));
    }

    public Size asSize() {
        return new Size(in(Dimension.SIZE));
    }

    public Rate asRate() {
        return new Rate(in(Dimension.RATE));
    }

    public Rational asNumber() {
        return in(Dimension.NONE);
    }

    private Rational in(Dimension wanted) {
        if (!dimension.equals(wanted)) {
            throw new IllegalStateException(this + " is not " + wanted.description());
        }
        return magnitude;
    }

    /** The exact value in Card syntax. */
    @Override
    public String toString() {
        return Quantities.exact(this);
    }
}
