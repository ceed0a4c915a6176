package org.detsyn.oracle.internal.search;

import java.util.Arrays;

/** The worst seen so far. Tallies merge to the same result however the runs were shared out among them. */
final class Tally {
    final long[] epochWorst;
    final long[] epochLastQuarter;
    final long[] epochDrops;
    final long[] peaks;
    long least = Long.MAX_VALUE;
    long packets;
    long offered;
    long granted;
    Worst worst = new Worst(-1, 0, 0, 0, 0);

    /**
     * The arrival with the worst latency; among equals, the first of the first run.
     *
     * @param arrival counted from its run's anchor
     */
    record Worst(long latency, int trial, long arrival, long instant, int epoch) {
        boolean yieldsTo(long otherLatency, int otherTrial) {
            return otherLatency > latency || (otherLatency == latency && otherTrial < trial);
        }
    }

    Tally(int epochs, int queues) {
        epochWorst = new long[epochs];
        epochLastQuarter = new long[epochs];
        epochDrops = new long[epochs];
        peaks = new long[queues];
    }

    void merge(Tally other) {
        for (int i = 0; i < epochWorst.length; i++) {
            epochWorst[i] = Math.max(epochWorst[i], other.epochWorst[i]);
            epochLastQuarter[i] = Math.max(epochLastQuarter[i], other.epochLastQuarter[i]);
            epochDrops[i] += other.epochDrops[i];
        }
        Arrays.setAll(peaks, i -> Math.max(peaks[i], other.peaks[i]));
        least = Math.min(least, other.least);
        packets += other.packets;
        offered += other.offered;
        granted += other.granted;
        if (worst.yieldsTo(other.worst.latency(), other.worst.trial())) {
            worst = other.worst;
        }
    }

    long drops() {
        return Arrays.stream(epochDrops).sum();
    }
}
