package org.detsyn.generator.internal.runtime.carrier;

import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Terms;

/**
 * The steps that one tenant needs over time. Each change needs its step over a span; neighbouring spans overlap, and
 * the heaviest step wins. So a heavier change takes over when its span starts and a lighter one when the previous span
 * ends, and no change can overtake another.
 */
final class Timeline {
    /** A power of two, with room for the pending changes and for those that are still draining. */
    private static final int CAPACITY = Integer.highestOneBit(Terms.MAX_PENDING) * 2;

    private final StepTable<?> table;
    private final int[] steps = new int[CAPACITY];
    private final long[] starts = new long[CAPACITY];
    private final long[] ends = new long[CAPACITY];
    /** The last safe instant to have applied the step. */
    private final long[] deadlines = new long[CAPACITY];

    private int oldest;
    private int count;
    private long nextChange;
    private long deadline;

    Timeline(StepTable<?> table, int step) {
        this.table = table;
        hold(step);
    }

    /** Replaces everything with one step, needed from now until the next change. */
    void hold(int step) {
        count = 0;
        push(step, 0, PtpClock.NEVER);
    }

    boolean full() {
        return count == CAPACITY;
    }

    int latestStep() {
        return steps[slot(count - 1)];
    }

    /** Adds a span after the latest, which ends at {@code previousEnd} but never before this one starts. */
    void append(int step, long start, long stepDeadline, long previousEnd) {
        ends[slot(count - 1)] = Math.max(previousEnd, start);
        push(step, start, stepDeadline);
    }

    /**
     * The step needed now. It also finds {@link #nextChange} and {@link #deadline}.
     *
     * @param granted the grant that the network has
     */
    int advance(long now, double granted) {
        int needed = StepTable.NONE;
        nextChange = PtpClock.NEVER;
        deadline = PtpClock.NEVER;
        for (int i = 0; i < count; i++) {
            int slot = slot(i);
            if (starts[slot] > now) {
                nextChange = Math.min(nextChange, starts[slot]);
                break;
            }
            double grant = table.grant(steps[slot]);
            if (grant > granted) {
                deadline = Math.min(deadline, deadlines[slot]);
            }
            if (ends[slot] > now) {
                nextChange = Math.min(nextChange, ends[slot]);
                needed = needed == StepTable.NONE || grant > table.grant(needed) ? steps[slot] : needed;
            }
        }
        while (ends[oldest] <= now) {
            oldest = slot(1);
            count--;
        }
        return needed;
    }

    /** When a span next starts or ends. */
    long nextChange() {
        return nextChange;
    }

    /** The first last-safe instant among the spans that have started and need more than was granted. */
    long deadline() {
        return deadline;
    }

    private void push(int step, long start, long stepDeadline) {
        // Starts must rise for the scan to stop at the first that is ahead. Starting sooner is always safe.
        for (int i = count - 1; i >= 0 && starts[slot(i)] > start; i--) {
            starts[slot(i)] = start;
        }
        int slot = slot(count++);
        steps[slot] = step;
        starts[slot] = start;
        ends[slot] = Long.MAX_VALUE;
        deadlines[slot] = stepDeadline;
    }

    private int slot(int index) {
        return (oldest + index) & (CAPACITY - 1);
    }
}
