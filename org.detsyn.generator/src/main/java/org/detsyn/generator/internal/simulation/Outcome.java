package org.detsyn.generator.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Verdict;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * What one simulation showed.
 *
 * @param variants one for each boundary
 * @param regime the one that was registered under a static contract
 * @param tallies the changes by verdict; a static contract's registration counts as one
 * @param events what the carriers counted
 */
public record Outcome(
        List<String> variants,
        Optional<String> regime,
        Map<Verdict, Tally> tallies,
        long packets,
        long messages,
        Map<Event, Long> events) {
    /** The changes that were promised. */
    public Tally acknowledged() {
        return tallies.getOrDefault(Verdict.ACKNOWLEDGED, Tally.NONE);
    }

    /** All changes. */
    public Tally total() {
        return tallies.values().stream().reduce(Tally.NONE, Tally::plus);
    }

    /**
     * Some changes, and how their traffic fared.
     *
     * @param breaches the changes whose traffic missed its deadline or a proved bound, or lost a packet
     * @param drops the packets lost
     */
    public record Tally(long changes, long breaches, long drops, Time worstLatency) {
        static final Tally NONE = new Tally(0, 0, 0, Time.ZERO);

        Tally plus(Tally other) {
            return new Tally(
                    changes + other.changes,
                    breaches + other.breaches,
                    drops + other.drops,
                    worstLatency.max(other.worstLatency));
        }
    }
}
