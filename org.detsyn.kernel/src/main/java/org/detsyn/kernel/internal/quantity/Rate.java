package org.detsyn.kernel.internal.quantity;

/** An exact data rate. */
public record Rate(Rational bytesPerSecond) implements Measure<Rate> {
    public static final Rate ZERO = new Rate(Rational.ZERO);

    public Size during(Time time) {
        return new Size(bytesPerSecond.times(time.seconds()));
    }

    @Override
    public Rational magnitude() {
        return bytesPerSecond;
    }

    @Override
    public Rate withMagnitude(Rational magnitude) {
        return new Rate(magnitude);
    }

    @Override
    public Dimension dimension() {
        return Dimension.RATE;
    }
}
