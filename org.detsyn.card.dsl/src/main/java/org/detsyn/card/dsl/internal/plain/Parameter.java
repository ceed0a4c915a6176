package org.detsyn.card.dsl.internal.plain;

import org.detsyn.kernel.internal.quantity.Quantity;

/**
 * A registration parameter, a control, or an input of a state.
 *
 * @param name as {@code scope} knows it, and so as {@link Scope#bind} takes it
 * @param scope that of the variant, the mechanism or the state
 */
public record Parameter(String name, Scope scope) {
    public Fact fact() {
        return scope.fact(name);
    }

    public Range range() {
        return scope.range(name);
    }

    /** For a registration parameter within a request. */
    public Quantity defaultValue() {
        return scope.quantity(name);
    }
}
