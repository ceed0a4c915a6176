package org.detsyn.oracle;

import java.util.List;

/**
 * The worst run, or a few thousand arrivals of it around the worst. Instants are on the scenario's clock.
 *
 * @param grants those of the first queue
 * @param worst the index in {@code arrivals} of the one with the worst latency
 */
public record Trace(List<Arrival> arrivals, List<Grant> grants, int worst) {
    public Trace {
        arrivals = List.copyOf(arrivals);
        grants = List.copyOf(grants);
    }

    /**
     * One arrival.
     *
     * @param queueBytes the payload in the first queue once this arrival has joined it
     * @param dropped whether any of it was lost
     */
    public record Arrival(long instantPs, long bytes, long latencyPs, long queueBytes, boolean dropped) {}

    /** The start of a grant or window, and its size. */
    public record Grant(long instantPs, long bytes) {}
}
