package org.detsyn.synthesis.internal.contract;

import java.util.List;

/**
 * The outcome for one variant of a carrier.
 *
 * @param facts the carrier's and the request's
 * @param candidates every mechanism tried, the selected one among them
 */
public record Variant(String name, List<Fact> facts, List<Candidate> candidates, Guarantee guarantee) {
    public Candidate selected() {
        return candidates.stream()
                .filter(candidate -> candidate.mechanism().equals(guarantee.mechanism()))
                .findFirst()
                .orElseThrow();
    }
}
