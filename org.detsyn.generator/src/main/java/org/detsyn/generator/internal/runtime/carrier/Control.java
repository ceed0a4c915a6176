package org.detsyn.generator.internal.runtime.carrier;

import org.detsyn.generator.internal.runtime.protocol.Fraction;

/**
 * The value of one control, in seconds, bytes and metres.
 *
 * @param roundedUp the least whole number that is not below the exact value
 */
public record Control(Fraction exact, long roundedUp) {
    public static Control of(Fraction exact) {
        return new Control(exact, exact.roundedUp());
    }

    @Override
    public String toString() {
        return exact.toString();
    }
}
