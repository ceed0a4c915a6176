package org.detsyn.cli.internal.bound;

import java.util.Map;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.kernel.internal.queue.QueueBound;
import org.detsyn.kernel.internal.queue.WorstArrival;

/**
 * The bounds of one case.
 *
 * @param leastGrant the smallest grant that is stable
 * @param forms empty if the queue is unstable
 */
public record Answer(String name, Rate load, Rate granted, Size leastGrant, Map<Form, Figures> forms) {
    /** The bounds of a stable queue in one form. */
    record Figures(Time delay, WorstArrival worst, Size backlog, Time spread, Time departingJitter) {
        static Optional<Figures> of(QueueBound bound) {
            return bound.departing()
                    .map(departing -> new Figures(
                            bound.delay().value(),
                            bound.worstArrival().orElseThrow(),
                            bound.backlog().value(),
                            bound.spread().value(),
                            departing.jitter()));
        }
    }

    boolean stable() {
        return !forms.isEmpty();
    }
}
