package org.detsyn.oracle.internal.sim;

import org.apache.commons.numbers.fraction.BigFraction;

/** What a queue carries when arrivals of one shape never run out. Rates are payload bytes a second. */
public interface Capacity {
    BigFraction rate();

    /** Whether it keeps up with this load, equality included. */
    default boolean sustains(BigFraction load) {
        return rate().compareTo(load) >= 0;
    }
}
