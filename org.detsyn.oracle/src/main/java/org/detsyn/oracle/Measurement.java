package org.detsyn.oracle;

import java.util.List;
import java.util.Optional;

/**
 * The worst cases over all runs of a scenario. A latency runs from an arrival's actual instant until its last byte is
 * delivered, and is zero where nothing was delivered.
 *
 * @param packets offered, in all runs together
 * @param drops of those, the ones lost to a full buffer or a collision, or never sent
 * @param backlogs one for each queue, in the order of the path
 * @param diverged whether a queue cannot keep up with the last epoch; the latencies are then those of a finite run
 * @param offeredBytes the payload that the first queue accepted, in one run through the whole scenario
 * @param grantedBytes what that queue was granted meanwhile, without FEC and burst overhead; zero if it has no grants
 * @param epochs one for each of the scenario's
 * @param worstCase how the worst latency came about, in words
 */
public record Measurement(
        long worstLatencyPs,
        long leastLatencyPs,
        long packets,
        long drops,
        List<Backlog> backlogs,
        boolean diverged,
        long offeredBytes,
        long grantedBytes,
        List<Epoch> epochs,
        String worstCase,
        Optional<Trace> trace) {
    public Measurement {
        backlogs = List.copyOf(backlogs);
        epochs = List.copyOf(epochs);
    }

    /**
     * The most payload that waited at an element.
     *
     * @param stage the index of its carrier in the scenario
     */
    public record Backlog(int stage, String element, long bytes) {}

    /**
     * The arrivals whose nominal instants lie in one epoch.
     *
     * @param lastQuarterLatencyPs the worst in the epoch's last quarter, by when the queue should have settled
     */
    public record Epoch(long worstLatencyPs, long lastQuarterLatencyPs, long drops) {}
}
