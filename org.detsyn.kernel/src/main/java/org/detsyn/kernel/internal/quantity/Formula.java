package org.detsyn.kernel.internal.quantity;

import java.util.List;

/**
 * An expression in base units, in which everything but its inputs is already evaluated. Contracts store it, so the names
 * of its components and operators are part of their format.
 */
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
