package org.detsyn.synthesis.internal.contract;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * What the carrier commits to, with the selected mechanism.
 *
 * @param services one for each declared regime
 * @param offsets present for a dynamic contract
 * @param envelope the deployments that may register: each parameter within its limit
 * @param clockError the most by which the two sides' clocks may differ
 * @param oracle what verified it; absent if it is unverified
 */
public record Guarantee(
        String mechanism,
        List<Port> ports,
        List<Service> services,
        Optional<Offsets> offsets,
        List<Limit> envelope,
        Time clockError,
        Optional<String> oracle) {
    public Service service(String regime) {
        return services.stream()
                .filter(service -> service.regime().equals(regime))
                .findFirst()
                .orElseThrow();
    }

    /** An element where traffic queues. A slotted one has the mean {@code period} between its grants. */
    public record Port(String element, Optional<Time> period, Optional<Rate> lineRate) {}

    /** The admitted values of a registration parameter, both ends included, and the value that the request gave. */
    public record Limit(String parameter, Quantity low, Quantity high, Quantity requested) {}
}
