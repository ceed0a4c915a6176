package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * The facts visible from one block: its own, those of the blocks around it, and qualified ones such as
 * {@code olt.processing}.
 *
 * <p>A registration parameter evaluates to the request's default until it is bound; a control or a size range must be
 * bound first. Evaluation throws {@link EvaluationException}, which is an {@link ExternalFactException} if an external
 * fact is needed. A name that is not visible is the caller's mistake: {@link IllegalArgumentException}.
 */
public interface Scope {
    /** Whether this block itself has the fact, stated (if only as external) or by default. Ask before an optional one. */
    boolean has(String name);

    Value value(String name);

    /** The declared range, whatever is bound. A single value is a range with equal ends. */
    Range range(String name);

    Fact fact(String name);

    /** This block's own facts, in the order written, and then its defaults. */
    List<Fact> facts();

    /** The stated facts that this one rests on, directly or not, and itself if it is stated. */
    List<Fact> restsOn(String name);

    /**
     * This scope with a fact set to a value. What does not depend on that fact keeps its cached value, so bind first
     * what changes least. The value must have the fact's dimension, but need not lie in its range.
     */
    Scope bind(String name, Quantity value);

    /** This scope with the bindings of another as well: {@code link.with(variant.bind("reach", x))}. */
    Scope with(Scope bindings);

    default Quantity quantity(String name) {
        return ((Value.Scalar) value(name)).quantity();
    }

    default Time time(String name) {
        return quantity(name).asTime();
    }

    default Size size(String name) {
        return quantity(name).asSize();
    }

    default Rate rate(String name) {
        return quantity(name).asRate();
    }

    default Rational number(String name) {
        return quantity(name).asNumber();
    }

    default List<Quantity> list(String name) {
        return ((Value.Items) value(name)).items();
    }

    default String text(String name) {
        return ((Value.Text) value(name)).text();
    }

    default String choice(String name) {
        return ((Value.Choice) value(name)).name();
    }

    /** The value of an optional quantity of this block. */
    default Optional<Quantity> optional(String name) {
        return has(name) ? Optional.of(quantity(name)) : Optional.empty();
    }
}
