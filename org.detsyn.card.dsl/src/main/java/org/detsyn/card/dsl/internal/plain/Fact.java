package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.text.Position;

/**
 * How a fact is defined. Its {@link Scope} gives its value.
 *
 * @param name qualified by its element, link, mechanism, regime or model block, as in {@code olt.processing}
 * @param doc its own doc comment, or else its kind's; may be empty
 * @param expression its expression or range in Card syntax, or {@code external}
 * @param provenance empty if it is derived, or external and untagged
 * @param isDefault whether its kind supplies it because the Card does not
 * @param names the qualified names of the facts that its expression names
 */
public record Fact(
        String name,
        String doc,
        Position position,
        Role role,
        String expression,
        Optional<Provenance> provenance,
        boolean isDefault,
        List<String> names) {
    /** How the Card supplies a fact. */
    public enum Role {
        VALUE,
        RANGE,
        REGISTRATION,
        CONTROL,
        EXTERNAL;

        public boolean isRange() {
            return this == RANGE || this == REGISTRATION || this == CONTROL;
        }
    }
}
