package org.detsyn.synthesis.internal.contract;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * What synthesis returns and users store.
 *
 * @param boundaries one for each carrier, in the order that traffic meets them
 * @param endToEnd for a chain, each regime over all boundaries; otherwise empty
 * @param states private to the first boundary's client: they shape its adapter and nothing else
 */
public record Contract(String request, List<Boundary> boundaries, List<EndToEnd> endToEnd, List<ClientState> states) {
    public boolean verified() {
        return boundaries.stream().allMatch(Boundary::verified);
    }

    /** A regime's deadline over a whole chain, the sum of the boundaries' bounds, and one joint measurement. */
    public record EndToEnd(String regime, Optional<Time> deadline, Time bound, Optional<Time> measured) {}
}
