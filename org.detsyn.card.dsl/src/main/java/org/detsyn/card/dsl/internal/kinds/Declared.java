package org.detsyn.card.dsl.internal.kinds;

import java.util.Optional;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;

/**
 * A fact that a kind declares.
 *
 * @param preset its default
 */
public record Declared(Name name, String doc, Type type, boolean optional, Optional<FactSyntax> preset) {
    public boolean isRequired() {
        return !optional && preset.isEmpty();
    }
}
