package org.detsyn.synthesis.internal.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detsyn.kernel.internal.path.PathBound;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Scenario;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.OperatingPoint;

/**
 * A point's bound beside its measurement.
 *
 * @param refutation how the measurement contradicts the model, with the run that shows it
 * @param breach which requirement the measurement misses
 */
public record Evidence(Point point, Optional<String> refutation, Optional<String> breach) {
    /** Bounds an operating point and, if there is an oracle, measures it. */
    public static Evidence of(Network network, OperatingPoint at, boolean admitted, Optional<Trials> trials) {
        Flow flow = network.flow();
        PathBound path = network.steady(at);
        Optional<Point.Bound> bound = path.latency().finite().map(latency -> bound(network, at, path));
        Optional<Run> run = trials.map(oracle -> Run.of(oracle, Load.of(flow, at.size(), at.controls(), at.grant())));
        var point = new Point(
                flow.name(),
                at.size(),
                admitted,
                at.grant(),
                at.controls(),
                bound,
                run.map(Run::measured),
                Optional.of(at.efficiency(flow, at.size())));
        return new Evidence(
                point,
                bound.flatMap(claimed -> run.flatMap(found -> found.refutation(network, path, claimed))),
                run.flatMap(Run::breach));
    }

    /** Measures a load of a mechanism that has no model. */
    public static Evidence unbounded(Trials trials, Load load) {
        Run run = Run.of(trials, load);
        long granted = run.result.grantedBytes();
        Optional<Rational> efficiency = granted > 0
                ? Optional.of(Rational.of(run.result.offeredBytes(), granted).min(Rational.ONE))
                : Optional.empty();
        var point = new Point(
                load.flow().name(),
                load.size(),
                run.breach().isEmpty(),
                Size.ZERO,
                load.controls(),
                Optional.empty(),
                Optional.of(run.measured),
                efficiency);
        return new Evidence(point, Optional.empty(), run.breach());
    }

    private static Point.Bound bound(Network network, OperatingPoint at, PathBound path) {
        List<Point.Backlog> backlogs = IntStream.range(0, path.hops().size())
                .mapToObj(hop -> new Point.Backlog(
                        network.elements().get(hop),
                        path.hops().get(hop).backlog().value()))
                .toList();
        Time queueing = path.queueing().value();
        return new Point.Bound(
                path.latency().value(),
                queueing,
                path.spread().value(),
                at.throughput(at.size()),
                backlogs,
                network.terms(at, queueing));
    }

    private record Run(Load load, Measurement result, Point.Measured measured) {
        static Run of(Trials trials, Load load) {
            Scenario scenario = trials.steady(load.flow(), load.size(), load.controls());
            Measurement result = trials.oracle().measure(scenario);
            var measured = new Point.Measured(
                    Exact.picos(result.worstLatencyPs()),
                    Exact.picos(result.worstLatencyPs() - result.leastLatencyPs()),
                    load.flow()
                            .requirements()
                            .throughput()
                            .map(required ->
                                    new Rate(Exact.rational(trials.oracle().throughput(scenario)))),
                    result.backlogs().stream()
                            .map(queue -> new Point.Backlog(queue.element(), Size.ofBytes(queue.bytes())))
                            .toList(),
                    result.packets(),
                    result.drops());
            return new Run(load, result, measured);
        }

        Optional<String> breach() {
            if (result.diverged()) {
                return Optional.of(load + " outruns its service, and the queue grows without end");
            }
            return Trials.breach(List.of(load), result)
                    .or(() -> load.flow()
                            .requirements()
                            .throughput()
                            .filter(required ->
                                    required.exceeds(measured.throughput().orElseThrow()))
                            .map(required -> load + " gets "
                                    + Words.up(measured.throughput().orElseThrow())
                                    + ", under its required throughput of " + Words.up(required)));
        }

        Optional<String> refutation(Network network, PathBound path, Point.Bound claimed) {
            return contradiction(network, path, claimed)
                    .map(what -> "for " + load
                            + (load.controls().isEmpty() ? "" : " with " + Words.settings(load.controls())) + ", "
                            + what + " (" + result.worstCase() + ")");
        }

        /** Only claims that the contract will rest on can refute a model. */
        private Optional<String> contradiction(Network network, PathBound path, Point.Bound claimed) {
            if (Exact.exceeds(measured.latency(), claimed.latency())) {
                return Optional.of("the oracle measures " + Words.up(measured.latency())
                        + ", over the model's bound of " + Words.down(claimed.latency()));
            }
            if (result.diverged()) {
                return Optional.of("the oracle's queue grows without end, though the model's is stable");
            }
            if (result.drops() == 0 && Exact.exceeds(path.fixed().least(), Exact.picos(result.leastLatencyPs()))) {
                return Optional.of("the oracle delivers in " + Words.down(Exact.picos(result.leastLatencyPs()))
                        + ", under the model's least delay of "
                        + Words.up(path.fixed().least()));
            }
            if (load.flow().requirements().jitter().isPresent() && Exact.exceeds(measured.jitter(), claimed.jitter())) {
                return Optional.of("the oracle's latencies differ by " + Words.up(measured.jitter())
                        + ", over the model's bound of " + Words.down(claimed.jitter()));
            }
            return measured.backlogs().stream()
                    .flatMap(found -> overflow(network, claimed, found).stream())
                    .findFirst();
        }

        private static Optional<String> overflow(Network network, Point.Bound claimed, Point.Backlog found) {
            int hop = network.elements().indexOf(found.element());
            if (hop < 0
                    || network.buffer(hop).isEmpty()
                    || !found.size().exceeds(claimed.backlogs().get(hop).size())) {
                return Optional.empty();
            }
            return Optional.of("the oracle queues " + Words.up(found.size()) + " at " + found.element()
                    + ", over the model's bound of "
                    + Words.down(claimed.backlogs().get(hop).size()));
        }
    }
}
