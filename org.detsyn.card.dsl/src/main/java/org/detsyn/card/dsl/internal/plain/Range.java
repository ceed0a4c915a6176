package org.detsyn.card.dsl.internal.plain;

import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;

/**
 * The values from {@code low} to {@code high}, both included.
 *
 * @param whole whether it holds only whole numbers
 */
public record Range(Quantity low, Quantity high, boolean whole) {
    public boolean contains(Quantity value) {
        Rational magnitude = value.magnitude();
        return value.dimension().equals(low.dimension())
                && magnitude.compareTo(low.magnitude()) >= 0
                && magnitude.compareTo(high.magnitude()) <= 0
                && (!whole || magnitude.isInteger());
    }

    /** In Card syntax. */
    @Override
    public String toString() {
        return low + " .. " + high;
    }
}
