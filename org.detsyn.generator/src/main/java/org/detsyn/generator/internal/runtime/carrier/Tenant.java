package org.detsyn.generator.internal.runtime.carrier;

import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Registration;

/**
 * An admitted client. Its slot is a fixed part of each period of the medium, wide enough for its heaviest
 * configuration. A controller that starts each burst at the tenant's slot never moves one burst when another grows.
 *
 * @param slotStart where the slot starts, as a share of the period
 * @param slotWidth the share of the period that is reserved
 */
public record Tenant(int id, Registration registration, Fraction slotStart, Fraction slotWidth) {
    Fraction slotEnd() {
        return slotStart.plus(slotWidth);
    }
}
