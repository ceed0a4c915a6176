package org.detsyn.generator.internal.runtime.client;

import org.detsyn.generator.internal.runtime.protocol.Listener;
import org.detsyn.generator.internal.runtime.protocol.Message;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.detsyn.generator.internal.runtime.protocol.Verdict;

/** The change in force and those announced after it, by sequence number. */
final class Outbox {
    private static final int CAPACITY = Terms.MAX_PENDING + 1;

    private final int[] regimes = new int[CAPACITY];
    private final long[] sizes = new long[CAPACITY];
    private final long[] onsets = new long[CAPACITY];
    private final int tenant;
    private final Listener listener;

    private long oldest = 1;
    private long next = 1;
    /** The first change that the carrier is not known to have received. */
    private long unconfirmed = 1;
    /** The first change whose verdict the listener has not been told. */
    private long untold = 1;

    private boolean latestFollowed;
    private long settled;
    /** The span of the onsets that were dropped from here before the carrier had settled them. */
    private long droppedFrom = PtpClock.NEVER;

    private long droppedUntil;

    Outbox(int tenant, Listener listener) {
        this.tenant = tenant;
        this.listener = listener;
    }

    boolean full() {
        return next - oldest == CAPACITY;
    }

    /** Returns the change's sequence number. */
    long add(int regime, long size, long onset) {
        regimes[slot(next)] = regime;
        sizes[slot(next)] = size;
        onsets[slot(next)] = onset;
        return next++;
    }

    /** Uses up a sequence number, so that the carrier sees a gap and stops relying on what it knows. */
    void forgetAll() {
        abandon();
        while (oldest < next) {
            dropOldest();
        }
        next++;
        oldest = next;
        unconfirmed = next;
        untold = next;
    }

    /** Gives up on every verdict that is still awaited. */
    void abandon() {
        while (untold < next) {
            tell(Verdict.UNANSWERED);
        }
    }

    /** Gives up on verdicts whose onset has come, and drops the changes that are over. */
    void expire(long now) {
        while (untold < next && onsets[slot(untold)] <= now) {
            tell(Verdict.UNANSWERED);
        }
        while (oldest + 1 < untold && onsets[slot(oldest + 1)] <= now) {
            dropOldest();
        }
        unconfirmed = Math.max(unconfirmed, oldest);
    }

    /** The next onset at which a verdict is given up on. */
    long nextExpiry() {
        return untold < next ? onsets[slot(untold)] : PtpClock.NEVER;
    }

    /** Fills in the next message to the carrier, and returns its type. */
    Message.Type write(Message message, long horizon) {
        boolean waiting = unconfirmed < next;
        message.first = !waiting && latestFollowed && oldest < next ? next - 1 : unconfirmed;
        message.count = (int) Math.min(next - message.first, Message.MAX_CHANGES);
        for (int i = 0; i < message.count; i++) {
            int slot = slot(message.first + i);
            message.regimes[i] = regimes[slot];
            message.sizes[i] = sizes[slot];
            message.onsets[i] = onsets[slot];
        }
        long leftOut = message.first + message.count;
        message.horizon = leftOut < next ? Math.min(horizon, onsets[slot(leftOut)]) : horizon;
        message.unsettled = unsettled();
        return waiting ? Message.Type.ANNOUNCE : Message.Type.KEEP_ALIVE;
    }

    /** Takes the carrier's verdicts. */
    void acknowledge(Message message) {
        for (int i = 0; i < message.count; i++) {
            if (message.first + i == unconfirmed && unconfirmed < next) {
                latestFollowed = message.verdicts[i].followed();
                if (unconfirmed++ == untold) {
                    tell(message.verdicts[i]);
                }
            }
        }
        settled = Math.max(settled, message.settled);
        droppedFrom = settled >= droppedUntil ? PtpClock.NEVER : Math.max(droppedFrom, settled);
    }

    private void tell(Verdict verdict) {
        long sequence = untold++;
        listener.verdict(tenant, sequence, onsets[slot(sequence)], verdict);
    }

    private void dropOldest() {
        long onset = onsets[slot(oldest++)];
        if (onset > settled) {
            droppedFrom = Math.min(droppedFrom, onset);
            droppedUntil = Math.max(droppedUntil, onset);
        }
    }

    private long unsettled() {
        for (long sequence = oldest; sequence < next; sequence++) {
            if (onsets[slot(sequence)] > settled) {
                return Math.min(droppedFrom, onsets[slot(sequence)]);
            }
        }
        return droppedFrom;
    }

    private static int slot(long sequence) {
        return (int) (sequence % CAPACITY);
    }
}
