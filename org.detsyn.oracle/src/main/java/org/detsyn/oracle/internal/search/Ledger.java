package org.detsyn.oracle.internal.search;

import java.util.Arrays;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Observer;
import org.detsyn.oracle.internal.sim.Packet;
import org.detsyn.oracle.internal.sim.Receiver;
import org.jspecify.annotations.Nullable;

/** Follows the arrivals in flight in one run, and tallies each once all its bytes are delivered or lost. */
final class Ledger implements Receiver, Observer {
    private final Tally tally;
    private final int trial;
    private final long before;
    private final @Nullable Tracer tracer;
    /** A ring of reusable entries, indexed by the number of the arrival. */
    private Entry[] entries = fresh(16);

    private int oldest;
    private int next;

    private static final class Entry {
        long instant;
        int epoch;
        boolean lastQuarter;
        int pending;
        long latency;
        boolean dropped;
    }

    /** The run's first {@code before} arrivals precede its anchor. */
    Ledger(Tally tally, int trial, long before, @Nullable Tracer tracer) {
        this.tally = tally;
        this.trial = trial;
        this.before = before;
        this.tracer = tracer;
    }

    /** Enters an arrival, and returns the number that its packets carry. */
    int open(long instant, int bytes, int epoch, boolean lastQuarter) {
        if (next - oldest == entries.length) {
            grow();
        }
        Entry entry = entryOf(next);
        entry.instant = instant;
        entry.epoch = epoch;
        entry.lastQuarter = lastQuarter;
        entry.pending = bytes;
        entry.latency = 0;
        entry.dropped = false;
        return next++;
    }

    @Override
    public void receive(long instant, long packet) {
        Entry entry = entryOf(Packet.arrival(packet));
        entry.latency = Math.max(entry.latency, instant - entry.instant);
        settle(entry, packet);
    }

    @Override
    public void dropped(long packet) {
        Entry entry = entryOf(Packet.arrival(packet));
        entry.dropped = true;
        tally.epochDrops[entry.epoch]++;
        settle(entry, packet);
    }

    private void settle(Entry entry, long packet) {
        entry.pending -= Packet.bytes(packet);
        if (entry.pending == 0) {
            close(entry, Packet.arrival(packet) - before);
            while (oldest < next && entryOf(oldest).pending == 0) {
                oldest++;
            }
        }
    }

    private void close(Entry entry, long arrival) {
        long latency = entry.latency;
        tally.epochWorst[entry.epoch] = Math.max(tally.epochWorst[entry.epoch], latency);
        if (entry.lastQuarter) {
            tally.epochLastQuarter[entry.epoch] = Math.max(tally.epochLastQuarter[entry.epoch], latency);
        }
        if (!entry.dropped) {
            tally.least = Math.min(tally.least, latency);
        }
        if (tally.worst.yieldsTo(latency, trial)) {
            tally.worst = new Tally.Worst(latency, trial, arrival, entry.instant, entry.epoch);
        }
        if (tracer != null) {
            tracer.closed(arrival, latency, entry.dropped);
        }
    }

    private Entry entryOf(int arrival) {
        return entries[arrival & (entries.length - 1)];
    }

    private void grow() {
        if (entries.length >= Limits.ARRIVALS_IN_FLIGHT) {
            throw new ScenarioException(
                    "gaps",
                    "put more than " + Limits.ARRIVALS_IN_FLIGHT + " arrivals in flight, too many for the oracle");
        }
        Entry[] larger = fresh(2 * entries.length);
        for (int arrival = oldest; arrival < next; arrival++) {
            larger[arrival & (larger.length - 1)] = entryOf(arrival);
        }
        entries = larger;
    }

    private static Entry[] fresh(int length) {
        var entries = new Entry[length];
        Arrays.setAll(entries, index -> new Entry());
        return entries;
    }
}
