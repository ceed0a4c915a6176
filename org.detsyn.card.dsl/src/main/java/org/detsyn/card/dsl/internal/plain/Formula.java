package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Rational;

/** An expression in base units, in which everything but the inputs of a state is already evaluated. */
public sealed interface Formula {
    /** An exact number. */
    record Constant(Rational value) implements Formula {}

    /** The value of an input. */
    record Variable(String input) implements Formula {}

    /** An operator applied to one operand (floor, ceil) or two. */
    record Operation(Operator operator, List<Formula> operands) implements Formula {}

    /** What a formula can do. */
    enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        MIN,
        MAX,
        FLOOR,
        CEIL
    }
}
