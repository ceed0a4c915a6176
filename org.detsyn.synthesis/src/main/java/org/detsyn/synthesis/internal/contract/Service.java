package org.detsyn.synthesis.internal.contract;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * How one regime is served.
 *
 * @param refusal why a static contract does not admit the regime
 * @param steps by rising size and never falling grant; the last one serves the regime's largest size. Empty if refused
 * @param leastLatency no packet crosses the span faster, anywhere in the envelope
 * @param latency no packet takes longer, at any size, anywhere in the envelope, and through any proved change
 */
public record Service(String regime, Optional<String> refusal, List<Step> steps, Time leastLatency, Time latency) {
    public boolean admitted() {
        return refusal.isEmpty();
    }

    /** The step that serves a size within the regime's range. */
    public Step stepFor(Size size) {
        return steps.stream()
                .filter(step -> !size.exceeds(step.largestSize()))
                .findFirst()
                .orElseThrow();
    }

    public static Service refused(String regime, String reason) {
        return new Service(regime, Optional.of(reason), List.of(), Time.ZERO, Time.ZERO);
    }
}
