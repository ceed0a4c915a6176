package org.detsyn.card.dsl.internal.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.kernel.internal.quantity.Quantity;

/** An expression as written. */
public sealed interface Expr {
    Position position();

    default List<Expr> operands() {
        return List.of();
    }

    /** Visits this expression and all within it. */
    default void walk(Consumer<Expr> visitor) {
        visitor.accept(this);
        for (Expr operand : operands()) {
            operand.walk(visitor);
        }
    }

    /** A number and its unit, which may be empty. */
    record Literal(Quantity value, String digits, String unit, Position position) implements Expr {}

    /** A string. */
    record Text(String value, Position position) implements Expr {}

    /** A fact or a choice. */
    record Reference(Name name) implements Expr {
        @Override
        public Position position() {
            return name.position();
        }
    }

    /** Items in square brackets. */
    record ListOf(List<Expr> operands, Position position) implements Expr {}

    /** A function and its arguments. */
    record Call(Name function, List<Expr> operands, Position position) implements Expr {}

    /** An operator between two operands, or a minus before one. */
    record Operation(String operator, List<Expr> operands, Position position) implements Expr {}

    /** What could not be read, and is reported already. */
    record Invalid(Position position) implements Expr {}
}
