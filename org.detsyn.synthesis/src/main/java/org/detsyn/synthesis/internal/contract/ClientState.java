package org.detsyn.synthesis.internal.contract;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;

/**
 * A client's private description of what it will send.
 *
 * @param inputs what the client's software supplies
 * @param size the arrival size in bytes, from inputs in base units
 */
public record ClientState(String name, String doc, String regime, List<Input> inputs, Formula size) {
    /** A value between {@code low} and {@code high}; a whole number if {@code whole}. */
    public record Input(String name, String doc, Quantity low, Quantity high, boolean whole) {}

    /** An expression in which everything but the inputs is already evaluated. */
    public sealed interface Formula {}

    /** An exact number. */
    public record Constant(Rational value) implements Formula {}

    /** The value of an input. */
    public record Variable(String input) implements Formula {}

    /** An operator applied to one operand (floor, ceil) or two. */
    public record Operation(Operator operator, List<Formula> operands) implements Formula {}

    /** What a formula can do. */
    public enum Operator {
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
