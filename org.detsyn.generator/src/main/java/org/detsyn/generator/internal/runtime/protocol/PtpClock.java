package org.detsyn.generator.internal.runtime.protocol;

import java.time.Instant;

/** The timescale that client and carrier share. Every instant and duration in the adapters is in its nanoseconds. */
@FunctionalInterface
public interface PtpClock {
    /** Later than every instant, yet small enough that adding a duration cannot overflow. */
    long NEVER = 1L << 62;

    /** The nanoseconds since the PTP epoch. It must not run backwards. */
    long now();

    /**
     * This machine's clock. It meets the contract's clock error only if PTP disciplines it on both sides.
     *
     * @param taiMinusUtcSeconds what to add to the system time to get PTP time
     */
    static PtpClock system(int taiMinusUtcSeconds) {
        return () -> {
            Instant now = Instant.now();
            return (now.getEpochSecond() + taiMinusUtcSeconds) * 1_000_000_000L + now.getNano();
        };
    }
}
