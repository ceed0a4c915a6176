package org.detsyn.oracle.internal.sim;

import org.detsyn.oracle.ScenarioException;

/** The most that a scenario may ask for. A step is one packet or one grant at one queue. */
public final class Limits {
    /** One day, in picoseconds. */
    public static final long LONGEST_TIME = 86_400 * Exact.PICOS_PER_SECOND;

    public static final long LATEST_INSTANT = 24 * LONGEST_TIME;
    /** About 26 days. A few such times can still be added without overflow. */
    public static final long LONGEST_RUN = 1L << 61;

    public static final long BYTES = 1L << 30;
    public static final int PACKETS_PER_ARRIVAL = 1 << 20;
    public static final int QUEUED_PACKETS = 1 << 22;
    public static final int ARRIVALS_IN_FLIGHT = 1 << 19;
    public static final int QUEUES = 256;
    public static final int PER_FRAME = 4096;
    public static final long STEADY_STEPS = 300_000_000L;
    public static final long CHANGING_STEPS = 2_000_000_000L;

    private Limits() {}

    public static ScenarioException tooMuchWork(long limit) {
        return new ScenarioException(
                "gaps",
                "and 'size' ask the oracle to follow more than " + limit / 1_000_000 + " million packets and grants."
                        + " Use larger packets, a shorter scenario, or gaps nearer to the period of the grants");
    }

    public static ScenarioException tooManyQueued() {
        return new ScenarioException(
                "buffer",
                "lets more than " + QUEUED_PACKETS + " packets wait, which is more than the oracle follows."
                        + " Give the queue a smaller buffer, or use larger packets");
    }
}
