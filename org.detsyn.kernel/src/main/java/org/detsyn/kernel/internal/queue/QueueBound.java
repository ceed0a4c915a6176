package org.detsyn.kernel.internal.queue;

import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * What one queue guarantees.
 *
 * @param delay from an arrival's actual instant to its last byte
 * @param leastDelay below which no arrival of the full size can leave
 * @param worstArrival empty if the queue is unstable
 * @param departing covers the earliest byte of each arrival as well as the last; empty if the queue is unstable
 */
public record QueueBound(
        Bound<Time> delay,
        Time leastDelay,
        Bound<Size> backlog,
        Rate guaranteedRate,
        Optional<WorstArrival> worstArrival,
        Optional<Arrivals> departing) {

    /** The most by which the delays of two arrivals differ. */
    public Bound<Time> spread() {
        return delay.plus(leastDelay.negate());
    }
}
