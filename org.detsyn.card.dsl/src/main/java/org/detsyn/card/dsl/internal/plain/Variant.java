package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import org.detsyn.card.dsl.internal.text.Position;

/**
 * One form of a carrier, synthesized by itself.
 *
 * @param scope the carrier's facts and the variant's
 * @param path in the order travelled
 */
public record Variant(
        String name,
        String doc,
        Position position,
        Scope scope,
        List<Hop> path,
        List<Mechanism> mechanisms,
        List<Parameter> registration) {
    /** The element or link of this name. */
    public Hop hop(String hopName) {
        return path.stream()
                .filter(hop -> hop.name().equals(hopName))
                .findFirst()
                .orElseThrow();
    }
}
