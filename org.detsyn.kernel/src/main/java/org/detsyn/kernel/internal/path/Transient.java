package org.detsyn.kernel.internal.path;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.kernel.internal.queue.Gaps;
import org.detsyn.kernel.internal.queue.Slotted;

/**
 * Bounds a path while the size of the arrivals changes, however often, and the gaps run on.
 *
 * <p>It rests on one invariant, which the offsets of a contract must keep: <em>every grant that starts from {@link
 * #headStart} before an arrival's instant until its departure is at least the grant of that arrival's own step</em>, and
 * every grant is some step's. docs/mathematics.md has the proof.
 *
 * <p>Each step lists the path's hops with the largest arrival that it serves. Only the extremes at each hop matter: the
 * largest ratio of arrival to grant and of frame to arrival, the smallest and largest grant, and, for the least latency,
 * the smallest arrival. Any steps that have those extremes give the same bound as the whole table. The bound is
 * infinite if the steps of a slotted hop differ in more than their grant.
 */
public final class Transient {
    private Transient() {}

    /**
     * How long before the onset a heavier grant must be in force. A window serves what arrives while it is open, so this
     * is the longest window; it is zero for the other forms.
     */
    public static Time headStart(List<List<Hop>> steps) {
        return steps.stream()
                .flatMap(List::stream)
                .map(hop -> hop.server() instanceof Slotted slotted && slotted.form() == Form.WINDOW
                        ? slotted.duration()
                        : Time.ZERO)
                .reduce(Time.ZERO, Time::max);
    }

    /** The queueing bound alone, which is much cheaper than {@link #bound}. */
    public static Bound<Time> queueing(Gaps gaps, Time jitter, List<List<Hop>> steps) {
        return new Table(steps)
                .stages()
                .map(stages -> new Tandem(gaps, jitter, stages).queueing())
                .orElse(Bound.infinite());
    }

    public static PathBound bound(Gaps gaps, Time jitter, List<List<Hop>> steps) {
        Table table = new Table(steps);
        return table.stages()
                .map(stages -> new Tandem(gaps, jitter, stages).bound(table))
                .orElseGet(table::unbounded);
    }
}
