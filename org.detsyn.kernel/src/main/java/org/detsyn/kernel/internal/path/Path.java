package org.detsyn.kernel.internal.path;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Arrivals;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Gaps;

/** Bounds a path of FIFO queues in a steady state, at any phase between the hops. */
public final class Path {
    private Path() {}

    /** The queueing bound alone, which is much cheaper than {@link #bound}. */
    public static Bound<Time> queueing(Gaps gaps, Time jitter, List<Hop> hops) {
        if (hops.size() == 1) {
            return hops.get(0).server().delay(new Arrivals(hops.get(0).arrival(), gaps, jitter));
        }
        return Transient.queueing(gaps, jitter, List.of(hops));
    }

    public static PathBound bound(Gaps gaps, Time jitter, List<Hop> hops) {
        return Transient.bound(gaps, jitter, List.of(hops));
    }
}
