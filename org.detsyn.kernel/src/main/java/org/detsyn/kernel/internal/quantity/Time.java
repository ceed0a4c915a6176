package org.detsyn.kernel.internal.quantity;

/** An exact duration or offset. */
public record Time(Rational seconds) implements Measure<Time> {
    public static final Time ZERO = new Time(Rational.ZERO);

    public static Time ofMicros(long micros) {
        return new Time(Rational.of(micros, 1_000_000));
    }

    public static Time ofNanos(long nanos) {
        return new Time(Rational.of(nanos, 1_000_000_000));
    }

    public Rational micros() {
        return seconds.times(Rational.of(1_000_000));
    }

    public Rational nanos() {
        return seconds.times(Rational.of(1_000_000_000));
    }

    @Override
    public Rational magnitude() {
        return seconds;
    }

    @Override
    public Time withMagnitude(Rational magnitude) {
        return new Time(magnitude);
    }

    @Override
    public Dimension dimension() {
        return Dimension.TIME;
    }
}
