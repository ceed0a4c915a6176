package org.detsyn.synthesis.internal.contract;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Formula;
import org.detsyn.kernel.internal.quantity.Quantity;

/**
 * A client's private description of what it will send.
 *
 * @param inputs what the client's software supplies
 * @param size the arrival size in bytes, from inputs in base units
 */
public record ClientState(String name, String doc, String regime, List<Input> inputs, Formula size) {
    /** A value between {@code low} and {@code high}; a whole number if {@code whole}. */
    public record Input(String name, String doc, Quantity low, Quantity high, boolean whole) {}
}
