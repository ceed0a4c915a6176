package org.detsyn.synthesis.internal.contract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * One size of one regime, bounded by the kernel and measured by the oracle.
 *
 * @param bound absent if the queue is unstable or the mechanism is beyond the kernel
 * @param efficiency the offered load over the rate of the grant
 */
public record Point(
        String regime,
        Size size,
        boolean admitted,
        Size grant,
        Map<String, Quantity> controls,
        Optional<Bound> bound,
        Optional<Measured> measured,
        Optional<Rational> efficiency) {
    public Point asRefused() {
        return new Point(regime, size, false, grant, controls, bound, measured, efficiency);
    }

    /** The kernel's worst cases. The terms add up to {@code latency}. */
    public record Bound(
            Time latency, Time queueing, Time jitter, Rate throughput, List<Backlog> backlogs, List<Term> terms) {}

    /** The oracle's worst cases. Throughput is measured only where the regime requires one. */
    public record Measured(
            Time latency, Time jitter, Optional<Rate> throughput, List<Backlog> backlogs, long packets, long drops) {}

    /** The most data queued at an element. */
    public record Backlog(String element, Size size) {}

    /** One addend of a latency bound, and the facts it rests on. */
    public record Term(String name, Time value, List<String> facts) {}
}
