package org.detsyn.synthesis.internal.workflow;

import org.detsyn.synthesis.internal.contract.Offsets;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * A plan with its offsets for the requested deployment.
 *
 * @param bounded proved only if the offsets are those that the proof assumes
 */
record Timed(Bounded bounded, Shift offsets, Optional<Time> heavierEdge, Optional<Time> lighterEdge) {
    /** For a plan that needs no offsets. */
    static Timed never(Bounded bounded) {
        return new Timed(bounded, Shift.NONE, Optional.empty(), Optional.empty());
    }

    Offsets recorded(Shift overEnvelope) {
        return new Offsets(new Offsets.Offset(overEnvelope.heavier(), bounded.proved(), heavierEdge), new Offsets.Offset(overEnvelope.lighter(), bounded.proved(), lighterEdge));
    }
}
