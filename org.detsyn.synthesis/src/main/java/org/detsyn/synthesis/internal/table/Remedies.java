package org.detsyn.synthesis.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.synthesis.internal.Search;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.model.Axis;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.table.Shortfall.Cause;

/** Explains why no grant serves a regime: what is to blame, and which single change of the Cards would do. */
public final class Remedies {
    private final Sizing sizing;
    private final Flow flow;
    private final Optional<Rational> minEfficiency;

    public Remedies(Sizing sizing, Optional<Rational> minEfficiency) {
        this.sizing = sizing;
        this.minEfficiency = minEfficiency;
        flow = sizing.network().flow();
    }

    /** For a regime that has no table. */
    public String explainNoTable() {
        for (Size size : List.of(flow.largest(), flow.smallest())) {
            Optional<Shortfall> missed = sizing.shortfall(size, sizing.highest());
            if (missed.isPresent()) {
                return explain(size, missed.get());
            }
        }
        return "some sizes between " + Words.down(flow.smallest()) + " and " + Words.down(flow.largest())
                + " meet the requirements at no grant.";
    }

    /** For a table that wastes more than the request allows, if it does. */
    public Optional<String> explainWaste(Table table) {
        Rational least = table.rows().stream()
                .map(row -> row.top().efficiency(flow, row.smallest()))
                .reduce(Rational::min)
                .orElseThrow();
        return minEfficiency.filter(floor -> least.compareTo(floor) < 0).map(floor -> {
            String allowed = Words.percent(least.times(Rational.of(100)).floor().dividedBy(Rational.of(100)));
            return "the grants that meet the requirements are only " + Words.percent(least)
                    + " efficient, below minEfficiency of " + Words.percent(floor) + "."
                    + wouldDo(Stream.concat(deployments(), Stream.of("minEfficiency = " + allowed)));
        });
    }

    private String explain(Size size, Shortfall missed) {
        OperatingPoint best = sizing.at(size, sizing.highest());
        List<String> setting = new ArrayList<>();
        if (!flow.smallest().equals(flow.largest())) {
            setting.add("at " + Words.down(size));
        }
        if (sizing.ladder().levels() > 1 && missed.cause() != Cause.CAPACITY) {
            Rational tenants = sizing.network().tenants();
            setting.add("even with the largest grant"
                    + (tenants.equals(Rational.ONE) ? "" : " that " + tenants + " tenants can each have") + " ("
                    + Words.down(best.grant()) + ")");
        }
        String terms = missed.cause() == Cause.LATENCY ? " It is " + terms(best) + "." : "";
        return String.join(", ", setting) + (setting.isEmpty() ? "" : ", ") + missed + "." + terms
                + wouldDo(Stream.of(deployments(), requirement(missed.cause(), best).stream(), smallerSize().stream())
                        .flatMap(Function.identity()));
    }

    private String terms(OperatingPoint point) {
        Network network = sizing.network();
        return Words.terms(network.terms(point, network.steady(point).queueing().value()));
    }

    private Optional<String> requirement(Cause cause, OperatingPoint best) {
        return switch (cause) {
            case LATENCY ->
                Optional.of("require latency <= "
                        + Words.up(sizing.network().latency(best).value()));
            case JITTER ->
                Optional.of("require jitter <= "
                        + Words.up(sizing.network().steady(best).spread().value()));
            case THROUGHPUT -> Optional.of("require throughput >= " + Words.down(best.throughput(best.size())));
            default -> Optional.empty();
        };
    }

    private Optional<String> smallerSize() {
        long largest = flow.largest().bytes().longValueExact();
        return Search.greatest(
                        1,
                        largest - 1,
                        largest - 1,
                        bytes -> sizing.shortfall(Size.ofBytes(bytes), sizing.highest())
                                .isEmpty())
                .stream()
                .mapToObj(bytes -> "a size of at most " + bytes + " B")
                .filter(remedy ->
                        sizing.shortfall(flow.largest(), sizing.highest()).isPresent())
                .findFirst();
    }

    private Stream<String> deployments() {
        return sizing.network().site().variant().registration().stream().flatMap(parameter -> {
            var axis = new Axis(parameter);
            LongPredicate serves = index -> serves(Map.of(parameter.name(), axis.at(index)));
            return LongStream.of(axis.lowest(), axis.highest())
                    .filter(end -> end != 0 && serves.test(end))
                    .limit(1)
                    .mapToObj(end ->
                            parameter.name() + (end < 0 ? " <= " : " >= ") + axis.at(Search.bisect(0, end, serves)));
        });
    }

    private boolean serves(Map<String, Quantity> deployment) {
        var deployed = new Sizing(sizing.network().deployedWith(deployment), sizing.ladder());
        return Stream.of(flow.largest(), flow.smallest())
                .allMatch(size -> deployed.leastServing(size).stream()
                        .anyMatch(level -> deployed.at(size, level)
                                        .efficiency(flow, size)
                                        .compareTo(minEfficiency.orElse(Rational.ZERO))
                                >= 0));
    }

    private static String wouldDo(Stream<String> remedies) {
        String all = remedies.collect(Collectors.joining(", or "));
        return all.isEmpty() ? "" : " What would do: " + all + ".";
    }
}
