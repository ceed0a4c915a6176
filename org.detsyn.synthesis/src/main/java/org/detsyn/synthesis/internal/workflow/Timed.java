package org.detsyn.synthesis.internal.workflow;

import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Offsets;

/**
 * A plan with its offsets for the requested deployment.
 *
 * @param bounded proved only if the offsets are those that the proof assumes
 */
record Timed(Bounded bounded, Shift offsets, Optional<Time> heavierEdge, Optional<Time> lighterEdge) {
    static Timed of(Bounded bounded, Shift offsets, Shift edges) {
        return new Timed(bounded, offsets, Optional.of(edges.heavier()), Optional.of(edges.lighter()));
    }

    /** For a plan that needs no offsets. */
    static Timed never(Bounded bounded) {
        return new Timed(bounded, Shift.NONE, Optional.empty(), Optional.empty());
    }

    Offsets recorded(Shift overEnvelope) {
        return new Offsets(
                new Offsets.Offset(overEnvelope.heavier(), bounded.proved(), heavierEdge),
                new Offsets.Offset(overEnvelope.lighter(), bounded.proved(), lighterEdge));
    }
}
