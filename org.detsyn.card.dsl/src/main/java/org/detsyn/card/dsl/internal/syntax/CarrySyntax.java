package org.detsyn.card.dsl.internal.syntax;

import java.util.List;
import org.detsyn.card.dsl.internal.text.Position;

/** The route of a request. */
public record CarrySyntax(Name client, List<Stretch> legs, Position position) {
    /** One carrier, from an element to an element. */
    public record Stretch(Name carrier, Name from, Name to) {}
}
