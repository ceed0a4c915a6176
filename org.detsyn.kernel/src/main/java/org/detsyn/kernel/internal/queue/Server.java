package org.detsyn.kernel.internal.queue;

import java.util.Optional;
import org.detsyn.kernel.internal.curve.Curve;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/** What drains a FIFO queue. Every bound holds at any phase between the arrivals and the service. */
public sealed interface Server permits Slotted, Shared {
    /** The worst time from an arrival's actual instant to its last byte. */
    Bound<Time> delay(Arrivals arrivals);

    /** Where {@link #delay} is attained; empty if it is infinite. */
    Optional<WorstArrival> worstArrival(Arrivals arrivals);

    /** The most bytes that have arrived in the queue and are not yet delivered. */
    Bound<Size> backlog(Arrivals arrivals);

    /** The same for traffic in a bucket, whose rate must not exceed a positive guaranteed rate. */
    Size backlog(TokenBucket traffic);

    /** A time before which the last byte of an arrival of this size cannot leave. */
    Time leastDelay(Size size);

    /** The long-run rate that the client can count on. The queue is stable up to this load, equality included. */
    Rate guaranteedRate();

    /** At least {@code guaranteedRate * (t - latency)} is delivered in a busy time {@code t}. That rate must be positive. */
    Time latency();

    /** The long-run rate at which the queue drains, of which peers may take a share. */
    Rate queueRate();

    /** The service curve, in seconds and bytes. The guaranteed rate must be positive. */
    Curve curve();

    default QueueBound bound(Arrivals arrivals) {
        Bound<Time> delay = delay(arrivals);
        return new QueueBound(
                delay,
                leastDelay(arrivals.size()),
                backlog(arrivals),
                guaranteedRate(),
                worstArrival(arrivals),
                delay.finite().map(arrivals::withMoreJitter));
    }
}
