package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;

/** What a fact evaluates to. {@code toString} gives it exactly, in Card syntax. */
public sealed interface Value {
    /** A number with its dimension. */
    record Scalar(Quantity quantity) implements Value {
        @Override
        public String toString() {
            return Quantities.exact(quantity);
        }
    }

    /** Quantities of one dimension. */
    record Items(List<Quantity> items) implements Value {
        public Items {
            items = List.copyOf(items);
        }

        @Override
        public String toString() {
            return items.stream().map(Quantities::exact).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    /** A string. */
    record Text(String text) implements Value {
        @Override
        public String toString() {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
    }

    /** A named choice. A comparison gives {@code yes} or {@code no}. */
    record Choice(String name) implements Value {
        @Override
        public String toString() {
            return name;
        }
    }
}
