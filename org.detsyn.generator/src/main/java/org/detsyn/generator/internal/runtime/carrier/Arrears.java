package org.detsyn.generator.internal.runtime.carrier;

import org.detsyn.generator.internal.runtime.protocol.PtpClock;

/**
 * The service that a tenant may have missed in a fault, in bytes of grant times nanoseconds. A contract's grants have
 * almost no slack, so a backlog would never drain by itself. The heaviest configuration is held until what it gives
 * beyond the announced need has made up for it.
 */
final class Arrears {
    private final double most;
    private double owed;
    /** The instant up to which repayment is counted in {@link #owed}. It may lie ahead. */
    private long countedUntil;
    /** The heaviest grant less the one needed from then on. */
    private double spare;

    private long repaidAt;

    /** Takes the most that can be owed, beyond which the network drops packets. */
    Arrears(double most) {
        this.most = most;
    }

    void add(double amount, long now) {
        repayUntil(now);
        owed = Math.min(owed + amount, most);
    }

    /** The need changes at this instant, and leaves so much of the heaviest grant spare. */
    void spareFrom(long instant, double grant) {
        repayUntil(instant);
        spare = grant;
    }

    /** When nothing is owed any more, unless the need changes. */
    long repaidAt() {
        if (owed == 0) {
            return repaidAt;
        }
        double wait = Math.ceil(owed / spare);
        return wait < (double) (PtpClock.NEVER - countedUntil) ? countedUntil + (long) wait : PtpClock.NEVER;
    }

    private void repayUntil(long instant) {
        if (instant > countedUntil) {
            if (owed > 0) {
                repaidAt = Math.min(repaidAt(), instant);
                owed = Math.max(0, owed - spare * (double) (instant - countedUntil));
            }
            countedUntil = instant;
        }
    }
}
