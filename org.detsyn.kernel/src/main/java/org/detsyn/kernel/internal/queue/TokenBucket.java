package org.detsyn.kernel.internal.queue;

import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/** Traffic of at most {@code burst + rate * t} in any time {@code t}. */
public record TokenBucket(Size burst, Rate rate) {
    public static final TokenBucket NONE = new TokenBucket(Size.ZERO, Rate.ZERO);

    public TokenBucket {
        if (burst.signum() < 0 || rate.signum() < 0) {
            throw new BadInputException("the burst and the rate of cross traffic must not be negative");
        }
    }

    public Size mostWithin(Time interval) {
        return burst.plus(rate.during(interval));
    }
}
