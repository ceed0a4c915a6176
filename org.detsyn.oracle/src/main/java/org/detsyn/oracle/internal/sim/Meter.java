package org.detsyn.oracle.internal.sim;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Counts the steps of one run, and ends it when it is over its limit or no longer wanted. */
public final class Meter {
    private static final long CHECK_EVERY = 1 << 15;
    private final long limit;
    private final AtomicBoolean abandoned;
    private long steps;
    private long nextCheck;

    public Meter(long limit, AtomicBoolean abandoned) {
        this.limit = limit;
        this.abandoned = abandoned;
    }

    public void spend(long count) {
        steps += count;
        if (steps >= nextCheck) {
            check();
        }
    }

    public long steps() {
        return steps;
    }

    private void check() {
        nextCheck = steps + CHECK_EVERY;
        if (Thread.currentThread().isInterrupted() || abandoned.get()) {
            throw new CancellationException("the measurement was interrupted");
        }
        if (steps > limit) {
            throw Limits.tooMuchWork(limit);
        }
    }
}
