package org.detsyn.kernel.internal.path;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;

/**
 * What a path guarantees. Latencies run from an arrival's actual instant to its last byte.
 *
 * @param queueing the worst time in all the queues together; less than the sum over the hops if convolution won
 * @param leastQueueing a time in the queues below which no arrival can pass
 * @param fixed the sum of the delays after the hops
 * @param arrivalsPerSecond the long-run rate of arrivals that the slowest hop can carry
 */
public record PathBound(
        Bound<Time> queueing,
        Method method,
        List<HopBound> hops,
        Time leastQueueing,
        DelayRange fixed,
        Rational arrivalsPerSecond) {

    /** Where the queueing bound comes from. */
    public enum Method {
        PER_HOP,
        CONVOLVED
    }

    public PathBound {
        hops = List.copyOf(hops);
    }

    public Bound<Time> latency() {
        return queueing.plus(fixed.most());
    }

    public Time leastLatency() {
        return leastQueueing.plus(fixed.least());
    }

    /** The most by which the latencies of two arrivals differ. */
    public Bound<Time> spread() {
        return latency().plus(leastLatency().negate());
    }

    /** What the path adds to the jitter. It exceeds the spread, as it covers an arrival's first byte too. */
    public Bound<Time> addedJitter() {
        return queueing.plus(fixed.width());
    }

    /** The throughput guaranteed to arrivals that each carry this payload. */
    public Rate guaranteedRate(Size payload) {
        return new Rate(payload.bytes().times(arrivalsPerSecond));
    }
}
