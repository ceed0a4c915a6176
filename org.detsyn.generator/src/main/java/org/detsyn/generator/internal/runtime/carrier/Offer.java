package org.detsyn.generator.internal.runtime.carrier;

import java.util.List;
import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Registration;
import org.detsyn.generator.internal.runtime.protocol.Terms;

/**
 * What the carrier commits to in one variant.
 *
 * @param variant the variant's code
 * @param envelope the limits of each registration parameter that this variant has
 * @param <C> the contract's configuration
 */
public record Offer<C>(
        Terms terms, int variant, List<Limit> envelope, int maxTenants, Timing timing, StepTable<C> steps) {
    public Offer {
        envelope = List.copyOf(envelope);
    }

    /**
     * The admitted values of a registration parameter, both ends included.
     *
     * @param index its place in {@link Registration#parameters}
     * @param unit the base unit of the values
     */
    public record Limit(int index, String name, String unit, Fraction low, Fraction high) {}

    /**
     * When changes are safe. A static contract uses only the clock error.
     *
     * @param heavier a heavier configuration is safe at the onset plus this, or before
     * @param lighter a lighter configuration is safe at the onset plus this, or after
     * @param fullBuffers the path's buffers, in bytes, times the period of its grants; infinite if either is unknown
     */
    public record Timing(long heavier, long lighter, long clockError, double fullBuffers) {}
}
