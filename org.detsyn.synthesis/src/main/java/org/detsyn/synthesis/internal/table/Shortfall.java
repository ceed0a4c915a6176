package org.detsyn.synthesis.internal.table;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.detsyn.kernel.internal.path.PathBound;
import org.detsyn.kernel.internal.quantity.Measure;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Requirements;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.OperatingPoint;

/** A way in which a bound misses what a regime requires. The words are put together only when asked for. */
public record Shortfall(Cause cause, Supplier<String> words) {
    /** What is missed. */
    public enum Cause {
        CAPACITY,
        STABILITY,
        LATENCY,
        JITTER,
        THROUGHPUT,
        LOSS,
        EFFICIENCY
    }

    /** What can be told without the kernel, for sizes from {@code smallest} to the point's. */
    static Optional<Shortfall> ofRates(Network network, Size smallest, OperatingPoint point) {
        Flow flow = network.flow();
        if (!point.fits(network.tenants())) {
            return of(
                    Cause.CAPACITY,
                    () -> "the medium cannot hold a grant of " + Words.up(point.grant())
                            + (network.tenants().equals(Rational.ONE)
                                    ? ""
                                    : " for each of " + network.tenants() + " tenants"));
        }
        if (!point.isStable(flow)) {
            return of(
                    Cause.STABILITY,
                    () -> "the queue is unstable: the load of " + Words.up(flow.load(point.size())) + " exceeds the "
                            + Words.down(point.throughput(point.size()).max(Rate.ZERO)) + " that it is served at");
        }
        return flow.requirements()
                .throughput()
                .filter(required -> required.exceeds(point.throughput(smallest)))
                .flatMap(required -> of(
                        Cause.THROUGHPUT,
                        () -> "the guaranteed throughput of " + Words.down(point.throughput(smallest))
                                + " is below the required " + Words.up(required)));
    }

    static Optional<Shortfall> ofBound(Network network, PathBound bound) {
        Requirements required = network.flow().requirements();
        if (!bound.latency().isFinite()) {
            return of(Cause.STABILITY, () -> "the kernel finds no finite bound");
        }
        return over(Cause.LATENCY, "the bound", bound.latency().value(), "the deadline", required.latency())
                .or(() ->
                        over(Cause.JITTER, "the jitter bound", bound.spread().value(), "the limit", required.jitter()))
                .or(() -> IntStream.range(0, bound.hops().size())
                        .mapToObj(hop -> ofBuffer(network, hop, bound))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    private static Optional<Shortfall> ofBuffer(Network network, int hop, PathBound bound) {
        String element = network.elements().get(hop);
        if (network.flow().requirements().lossless() && network.buffer(hop).isEmpty()) {
            return of(Cause.LOSS, () -> "'loss = 0' cannot be proved, since " + element + " declares no buffer");
        }
        return over(
                Cause.LOSS,
                "the backlog bound",
                bound.hops().get(hop).backlog().value(),
                element + ".buffer",
                network.buffer(hop));
    }

    private static <M extends Measure<M>> Optional<Shortfall> over(
            Cause cause, String what, M value, String limitName, Optional<M> limit) {
        return limit.filter(value::exceeds)
                .flatMap(most -> of(
                        cause,
                        () -> what + " of " + Words.up(value) + " exceeds " + limitName + " of " + Words.down(most)));
    }

    static Optional<Shortfall> of(Cause cause, Supplier<String> words) {
        return Optional.of(new Shortfall(cause, words));
    }

    @Override
    public String toString() {
        return words.get();
    }
}
