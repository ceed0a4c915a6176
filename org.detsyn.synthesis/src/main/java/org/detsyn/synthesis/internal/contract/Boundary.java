package org.detsyn.synthesis.internal.contract;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * The agreement between one client and one carrier.
 *
 * @param card the folded request as Card text, without models or the client's state
 * @param relay how this carrier announces a change to the next one in a chain
 */
public record Boundary(
        Declaration declaration,
        Carrier carrier,
        List<Variant> variants,
        List<Finding> findings,
        Optional<Relay> relay,
        String card) {
    public boolean dynamic() {
        return declaration.commitments().isPresent();
    }

    public boolean verified() {
        return variants.stream()
                .allMatch(variant -> variant.guarantee().oracle().isPresent());
    }

    /** Who carries the traffic, and between which two elements. */
    public record Carrier(String name, String doc, String ingress, String egress) {}

    /**
     * Passing an announcement down a chain.
     *
     * @param onsetShift added to the onset: the least time that traffic spends in this carrier
     * @param delay the longest that passing it on may take
     */
    public record Relay(Time onsetShift, Time delay) {}
}
