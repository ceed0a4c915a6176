package org.detsyn.generator.internal.adapters;

import java.util.Optional;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.synthesis.internal.contract.Fact;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Variant;

/** What a variant's adapter must know of the medium beyond its steps. */
final class Capacity {
    private static final String TENANTS = "tenants";
    private static final Rational MOST_TENANTS = Rational.of(Integer.MAX_VALUE);

    private Capacity() {}

    /** Without a {@code tenants} parameter or an occupancy, nothing shows that a second tenant leaves the first alone. */
    static Rational maxTenants(Guarantee guarantee) {
        boolean shareable = guarantee.services().stream()
                .flatMap(service -> service.steps().stream())
                .allMatch(step -> step.occupancy().signum() > 0);
        return guarantee.envelope().stream()
                .filter(limit -> limit.parameter().equals(TENANTS))
                .map(limit -> limit.high().magnitude().floor().min(MOST_TENANTS))
                .findFirst()
                .orElse(shareable ? MOST_TENANTS : Rational.ONE);
    }

    /** The sum over the ports of buffer times period, in bytes and nanoseconds, as a Java {@code double}. */
    static String fullBuffers(Variant variant) {
        Rational sum = Rational.ZERO;
        for (Guarantee.Port port : variant.guarantee().ports()) {
            Optional<Size> buffer = variant.facts().stream()
                    .filter(fact -> fact.name().equals(port.element() + ".buffer"))
                    .findFirst()
                    .flatMap(Capacity::size);
            if (buffer.isEmpty() || port.period().isEmpty()) {
                return "Double.POSITIVE_INFINITY";
            }
            sum = sum.plus(buffer.get().bytes().times(port.period().get().nanos()));
        }
        return sum.signum() == 0 ? "Double.POSITIVE_INFINITY" : sum.ceil() + ".0";
    }

    /** A buffer may be a range, or {@code external}. */
    private static Optional<Size> size(Fact fact) {
        try {
            return Optional.of(Quantities.parseSize(fact.value()));
        } catch (BadInputException notOneSize) {
            return Optional.empty();
        }
    }
}
