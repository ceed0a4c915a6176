package org.detsyn.kernel.internal.path;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;

/**
 * What one hop of a path guarantees.
 *
 * @param delay of any byte, from reaching this queue to leaving it
 * @param backlog in this hop's framing. With a {@code frame}, a packet counts whole until its last byte has left.
 */
public record HopBound(Bound<Time> delay, Bound<Size> backlog) {
    static final HopBound INFINITE = new HopBound(Bound.infinite(), Bound.infinite());

    static Bound<Time> totalDelay(List<HopBound> hops) {
        return hops.stream().map(HopBound::delay).reduce(Bound.of(Time.ZERO), Bound::plus);
    }
}
