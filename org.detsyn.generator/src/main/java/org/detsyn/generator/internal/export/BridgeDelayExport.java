package org.detsyn.generator.internal.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** The delays of {@code iecieee60802-bridge}. The carrier is one bridge, with a component for each regime. */
final class BridgeDelayExport {
    private static final int LONGEST_NAME = 32;
    /** A contract does not say which transceivers the ports have. */
    private static final int UNKNOWN_MAU_TYPE = 0;

    private BridgeDelayExport() {}

    static ObjectNode of(Selection selection) {
        ObjectNode document = Yang.document();
        ArrayNode components = document.putObject("ieee802-dot1q-bridge:bridges")
                .putArray("bridge")
                .addObject()
                .put(
                        "name",
                        fitted(selection.label(selection.boundary().carrier().name()), 1))
                .putArray("component");
        for (Selection.Flow flow : selection.flows()) {
            String name = fitted(flow.regime().name(), components.size() + 1);
            ObjectNode delays = components
                    .addObject()
                    .put("name", name)
                    .putArray("iecieee60802-bridge:independent-delays")
                    .addObject()
                    .put("in-port-mau-type", UNKNOWN_MAU_TYPE)
                    .put("out-port-mau-type", UNKNOWN_MAU_TYPE)
                    .put("traffic-class", Yang.TRAFFIC_CLASS);
            Yang.putUint32(
                    delays,
                    "independent-delay-min",
                    flow.service().leastLatency().nanos().floor());
            Yang.putUint32(
                    delays,
                    "independent-delay-max",
                    flow.service().latency().nanos().ceil());
        }
        return document;
    }

    /** A name that is too long is cut, and numbered to stay distinct. */
    private static String fitted(String name, int number) {
        String suffix = "~" + number;
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - suffix.length())) + suffix;
    }
}
