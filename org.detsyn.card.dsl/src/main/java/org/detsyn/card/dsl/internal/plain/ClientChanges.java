package org.detsyn.card.dsl.internal.plain;

import java.util.Map;
import org.detsyn.kernel.internal.quantity.Quantity;

/**
 * How a client differs at a boundary inside a chain. Everything else keeps its value.
 *
 * @param facts new values by qualified name, such as {@code lead} or {@code Uplink.jitter}
 * @param requirements by regime; a regime that is named here has these requirements and no others
 * @param source the text of the {@code @request} provenance that each change gets
 */
public record ClientChanges(
        Map<String, Quantity> facts, Map<String, Map<Requirement.Attribute, Quantity>> requirements, String source) {
    public static final ClientChanges NONE = new ClientChanges(Map.of(), Map.of(), "");
}
