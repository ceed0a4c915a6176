package org.detsyn.synthesis.internal.contract;

import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Time;

/** When to apply a change, as t* less the onset. A heavier one is safe at t* or before, a lighter one at t* or after. */
public record Offsets(Offset heavier, Offset lighter) {
    /**
     * One direction's offset, which holds over the whole envelope.
     *
     * @param proved whether the kernel bounds the transient; if not, the oracle is the only evidence
     * @param measuredEdge the edge of the safe set that the oracle found
     */
    public record Offset(Time value, boolean proved, Optional<Time> measuredEdge) {}
}
