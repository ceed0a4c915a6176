package org.detsyn.kernel.internal.queue;

import java.util.List;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/** Arrivals of at most {@code size} that follow the gaps. Each may be late by up to {@code jitter}, in order. */
public record Arrivals(Size size, Gaps gaps, Time jitter) {
    public Arrivals {
        if (size.signum() < 0 || jitter.signum() < 0) {
            throw new BadInputException("the size and the jitter of arrivals must not be negative");
        }
    }

    public Arrivals(Size size, List<Time> gaps, Time jitter) {
        this(size, new Gaps(gaps), jitter);
    }

    public Arrivals withMoreJitter(Time more) {
        return new Arrivals(size, gaps, jitter.plus(more));
    }

    /** The long-run rate. */
    public Rate load() {
        return size.per(gaps.mean());
    }

    /** The most data that arrives in a closed interval of this length. */
    public Size mostWithin(Time interval) {
        return size.times(gaps.mostWithin(interval.plus(jitter)).plus(Rational.ONE));
    }

    /** The least burst of a token bucket of this rate that the arrivals fit. The rate must be at least the load. */
    public Size burstAt(Rate rate) {
        if (size.signum() == 0) {
            return size;
        }
        Rational together = gaps.mostWithin(jitter).plus(Rational.ONE);
        Time ahead = gaps.excess(size.at(rate), together).plus(jitter);
        return size.times(together).max(size.plus(rate.during(ahead)));
    }
}
