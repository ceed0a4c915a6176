package org.detsyn.synthesis.internal.workflow;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.table.Table;

/**
 * A box of deployments, and the plan at each of its corners and at the requested deployment.
 *
 * @param offsets safe throughout the box
 */
record Envelope(List<Guarantee.Limit> limits, List<Bounded> corners, Shift offsets) {
    Service service(int table) {
        Table requested = corners.get(0).plan().tables().get(table);
        return new Service(
                requested.flow().name(),
                Optional.empty(),
                requested.steps(),
                corners.stream()
                        .map(corner -> corner.plan().tables().get(table).leastLatency())
                        .reduce(Time::min)
                        .orElseThrow(),
                corners.stream()
                        .map(corner -> corner.latencies().get(table))
                        .reduce(Time::max)
                        .orElseThrow());
    }
}
