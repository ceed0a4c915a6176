package org.detsyn.generator.internal.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Step;

/** The gate control lists of {@code ieee802-dot1q-sched-bridge}, one for each port, for the heaviest flow. */
final class GateListExport {
    private static final int ALL_OPEN = 0xFF;
    private static final int CLIENT_OPEN = 1 << Yang.TRAFFIC_CLASS;

    private GateListExport() {}

    /** A grant that occupies the line for longer than its own bytes take has overheads that a window would cut off. */
    static boolean fits(Selection selection) {
        List<Guarantee.Port> ports = selection.guarantee().ports();
        return selection.reserved()
                && ports.stream()
                        .allMatch(port ->
                                port.period().isPresent() && port.lineRate().isPresent())
                && selection.flows().stream()
                        .map(Selection.Flow::step)
                        .allMatch(step -> ports.stream().anyMatch(port -> covers(port, step)));
    }

    /** A model that states no occupancy reserves the whole medium, which says nothing of overheads. */
    private static boolean covers(Guarantee.Port port, Step step) {
        Time occupied = port.period().orElseThrow().times(step.occupancy());
        return step.occupancy().equals(Rational.ONE)
                || !occupied.exceeds(step.grant().at(port.lineRate().orElseThrow()));
    }

    static ObjectNode of(Selection selection) {
        if (!fits(selection)) {
            throw new BadInputException(
                    "gate-list needs repeating windows of line bytes on ports of known rate, and the mechanism "
                            + selection.guarantee().mechanism()
                            + " has none. Use detnet or bridge-delay, which fit every contract.");
        }
        Selection.Flow heaviest = selection.flows().stream()
                .max(Comparator.comparing(flow -> flow.step().grant()))
                .orElseThrow();
        Size grant = heaviest.step().grant();
        ObjectNode document = Yang.document();
        ArrayNode interfaces = document.putObject("ietf-interfaces:interfaces").putArray("interface");
        for (Guarantee.Port port : selection.guarantee().ports()) {
            ObjectNode table = interfaces
                    .addObject()
                    .put("name", port.element())
                    .put("description", selection.label(heaviest))
                    .put("type", "iana-if-type:ethernetCsmacd")
                    .putObject("ieee802-dot1q-bridge:bridge-port")
                    .putObject("ieee802-dot1q-sched-bridge:gate-parameter-table");
            // A longer window and a shorter cycle both give more service.
            putGates(
                    table,
                    grant.at(port.lineRate().get()).nanos().ceil(),
                    port.period().get().nanos().floor());
        }
        return document;
    }

    private static void putGates(ObjectNode table, Rational window, Rational cycle) {
        ArrayNode entries = table.put("gate-enabled", true)
                .put("admin-gate-states", ALL_OPEN)
                .putObject("admin-control-list")
                .putArray("gate-control-entry");
        addEntry(entries, window.min(cycle), CLIENT_OPEN);
        if (window.compareTo(cycle) < 0) {
            addEntry(entries, cycle.minus(window), ALL_OPEN - CLIENT_OPEN);
        }
        putSeconds(table.putObject("admin-cycle-time"), cycle);
        table.putObject("admin-base-time").put("seconds", "0").put("nanoseconds", 0);
        // The schema checks the list against these limits of the switch, so they are given as the least that will do.
        table.put("supported-list-max", entries.size());
        putSeconds(table.putObject("supported-cycle-max"), cycle);
        Yang.putUint32(table, "supported-interval-max", cycle);
    }

    private static void addEntry(ArrayNode entries, Rational nanos, int gates) {
        int index = entries.size();
        ObjectNode entry =
                entries.addObject().put("index", index).put("operation-name", "ieee802-dot1q-sched:set-gate-states");
        Yang.putUint32(entry, "time-interval-value", nanos);
        entry.put("gate-states-value", gates);
    }

    private static void putSeconds(ObjectNode node, Rational nanos) {
        Rational seconds = Time.ofNanos(1).times(nanos).seconds();
        Yang.putUint32(node, "numerator", Rational.of(seconds.numerator()));
        Yang.putUint32(node, "denominator", Rational.of(seconds.denominator()));
    }
}
