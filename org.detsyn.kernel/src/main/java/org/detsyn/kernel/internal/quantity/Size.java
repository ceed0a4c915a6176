package org.detsyn.kernel.internal.quantity;

/** An exact amount of data. */
public record Size(Rational bytes) implements Measure<Size> {
    public static final Size ZERO = new Size(Rational.ZERO);

    public static Size ofBytes(long bytes) {
        return new Size(Rational.of(bytes));
    }

    public Rate per(Time time) {
        return new Rate(bytes.dividedBy(time.seconds()));
    }

    public Time at(Rate rate) {
        return new Time(bytes.dividedBy(rate.bytesPerSecond()));
    }

    @Override
    public Rational magnitude() {
        return bytes;
    }

    @Override
    public Size withMagnitude(Rational magnitude) {
        return new Size(magnitude);
    }

    @Override
    public Dimension dimension() {
        return Dimension.SIZE;
    }
}
