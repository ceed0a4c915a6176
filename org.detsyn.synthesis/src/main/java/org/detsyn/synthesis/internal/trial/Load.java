package org.detsyn.synthesis.internal.trial;

import java.util.Map;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Traffic;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.table.Table;

/**
 * What the client sends for a while, and how the carrier is configured for it.
 *
 * @param grant orders two loads into heavier and lighter
 * @param ceiling the latency that it may never exceed
 * @param settled the latency to which the queue must return after a change, if there is a bound
 */
public record Load(
        Flow flow,
        Size size,
        Map<String, Quantity> controls,
        Size grant,
        Optional<Time> ceiling,
        Optional<Time> settled) {
    /** Held only to its regime's own requirements. */
    public static Load of(Flow flow, Size size, Map<String, Quantity> controls, Size grant) {
        return new Load(flow, size, controls, grant, flow.requirements().latency(), Optional.empty());
    }

    public static Load of(Table table, Size size) {
        OperatingPoint top = table.rowFor(size).top();
        return new Load(
                table.flow(),
                size,
                top.controls(),
                top.grant(),
                table.flow().requirements().latency(),
                table.network().latency(top).finite());
    }

    public Load settlingAt(Time latency) {
        return new Load(flow, size, controls, grant, ceiling, Optional.of(latency));
    }

    public Load heldTo(Time latency) {
        return new Load(flow, size, controls, grant, Optional.of(latency), settled);
    }

    public Traffic traffic() {
        return OracleSetup.traffic(flow.declared(), size);
    }

    @Override
    public String toString() {
        return flow.name() + " at " + Words.down(size);
    }
}
