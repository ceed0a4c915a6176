package org.detsyn.synthesis.internal.table;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.path.PathBound;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.synthesis.internal.Search;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Requirements;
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
            String allowed = Words.percent(Rational.of(least.round(3, RoundingMode.FLOOR)));
            return "the grants that meet the requirements are only " + allowed + " efficient, below minEfficiency of "
                    + Words.percent(floor) + "."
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

    /** The requirement that the largest grant meets or, if that breaks another limit, that the leanest does. */
    private Optional<String> requirement(Cause cause, OperatingPoint best) {
        return Stream.of(best, sizing.at(best.size(), sizing.leanest(best.size())))
                .flatMap(point -> relaxed(cause, point).stream())
                .filter(remedy -> serves(sizing.network().carrying(flow.requiring(remedy.requirements))))
                .map(Relaxed::words)
                .findFirst();
    }

    private record Relaxed(Requirements requirements, String words) {}

    private Optional<Relaxed> relaxed(Cause cause, OperatingPoint point) {
        Requirements now = flow.requirements();
        PathBound bound = sizing.network().steady(point);
        Rate rate = point.throughput(point.size());
        return switch (cause) {
            case LATENCY ->
                bound.latency()
                        .finite()
                        .map(latency -> new Relaxed(
                                new Requirements(Optional.of(latency), now.jitter(), now.throughput(), now.lossless()),
                                "require latency <= " + Words.up(latency)));
            case JITTER ->
                bound.spread()
                        .finite()
                        .map(spread -> new Relaxed(
                                new Requirements(now.latency(), Optional.of(spread), now.throughput(), now.lossless()),
                                "require jitter <= " + Words.up(spread)));
            case THROUGHPUT ->
                Optional.of(new Relaxed(
                        new Requirements(now.latency(), now.jitter(), Optional.of(rate), now.lossless()),
                        "require throughput >= " + Words.down(rate)));
            default -> Optional.empty();
        };
    }

    private Optional<String> smallerSize() {
        if (sizing.shortfall(flow.largest(), sizing.highest()).isEmpty()) {
            return Optional.empty();
        }
        long most = flow.largest().bytes().longValueExact() - 1;
        LongPredicate served =
                bytes -> sizing.shortfall(Size.ofBytes(bytes), sizing.highest()).isEmpty();
        return Search.greatest(1, most, most, served).stream()
                .mapToObj(bytes -> "a size of at most " + bytes + " B")
                .findFirst();
    }

    private Stream<String> deployments() {
        // Where the ends of the range are served already, they say nothing of what the other sizes need.
        if (serves(sizing.network())) {
            return Stream.empty();
        }
        return sizing.network().site().variant().registration().stream().flatMap(parameter -> {
            var axis = new Axis(parameter);
            LongPredicate serves =
                    index -> serves(sizing.network().deployedWith(Map.of(parameter.name(), axis.at(index))));
            return LongStream.of(axis.lowest(), axis.highest())
                    .filter(end -> end != 0 && serves.test(end))
                    .limit(1)
                    .mapToObj(end ->
                            parameter.name() + (end < 0 ? " <= " : " >= ") + axis.at(Search.bisect(0, end, serves)));
        });
    }

    /** Whether both ends of the range meet every limit. */
    private boolean serves(Network changed) {
        var deployed = new Sizing(changed, sizing.ladder());
        return serves(deployed, flow.largest()) && serves(deployed, flow.smallest());
    }

    private boolean serves(Sizing deployed, Size size) {
        Rational floor = minEfficiency.orElse(Rational.ZERO);
        return deployed.leastServing(size).stream()
                .mapToObj(level -> deployed.at(size, level).efficiency(flow, size))
                .anyMatch(efficiency -> efficiency.compareTo(floor) >= 0);
    }

    private static String wouldDo(Stream<String> remedies) {
        String all = remedies.collect(Collectors.joining(", or "));
        return all.isEmpty() ? "" : " What would do: " + all + ".";
    }
}
