package org.detsyn.synthesis.internal.contract;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * What the client may send.
 *
 * @param commitments present for a dynamic contract
 * @param facts the client's facts; a regime's are qualified, as in {@code Uplink.size}
 */
public record Declaration(
        String client, String doc, Optional<Commitments> commitments, List<Regime> regimes, List<Fact> facts) {
    /** Each change is announced at least {@code lead} before its onset, and onsets are at least {@code spacing} apart. */
    public record Commitments(Time lead, Time spacing) {}
}
