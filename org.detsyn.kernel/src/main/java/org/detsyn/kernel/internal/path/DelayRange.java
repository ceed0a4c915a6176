package org.detsyn.kernel.internal.path;

import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Time;

/** A delay that does not depend on the traffic, and that keeps its order. */
public record DelayRange(Time least, Time most) {
    public static final DelayRange NONE = new DelayRange(Time.ZERO, Time.ZERO);

    public DelayRange {
        if (least.exceeds(most)) {
            throw new BadInputException("the least value of a delay exceeds its most");
        }
    }

    public DelayRange plus(DelayRange other) {
        return new DelayRange(least.plus(other.least), most.plus(other.most));
    }

    /** The least range that holds both. */
    DelayRange span(DelayRange other) {
        return new DelayRange(least.min(other.least), most.max(other.most));
    }

    Time width() {
        return most.minus(least);
    }
}
