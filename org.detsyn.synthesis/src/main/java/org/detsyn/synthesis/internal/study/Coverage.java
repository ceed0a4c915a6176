package org.detsyn.synthesis.internal.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Parameter;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.model.Axis;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;

/**
 * The contract's table in other deployments, by the kernel. Only a regime's first, last and hardest steps are
 * evaluated, which is enough to refuse a deployment; it is the contract's envelope that admits one.
 *
 * @param sweeps one for each registration parameter, with the others as requested
 * @param grid over the first two parameters; empty if there is only one
 */
public record Coverage(List<Sweep> sweeps, List<Cell> grid) {
    private static final int INTERVALS = 10;

    /** The values of one parameter, rising over the Card's whole range. */
    public record Sweep(Guarantee.Limit limit, List<Cell> cells) {
        public Quantity valueIn(Cell cell) {
            return cell.deployment.getOrDefault(limit.parameter(), limit.requested());
        }

        /** The cells next to the envelope, on either side. */
        public List<Cell> justOutside() {
            return IntStream.range(0, cells.size())
                    .filter(index -> !isAdmitted(index) && (isAdmitted(index - 1) || isAdmitted(index + 1)))
                    .mapToObj(cells::get)
                    .toList();
        }

        private boolean isAdmitted(int index) {
            return index >= 0 && index < cells.size() && cells.get(index).admitted;
        }
    }

    /**
     * One deployment.
     *
     * @param admitted whether it lies in the envelope
     * @param bounds the steady bound of each regime whose queue is stable
     * @param shortfall what the kernel finds against it
     */
    public record Cell(
            Map<String, Quantity> deployment, boolean admitted, Map<String, Time> bounds, Optional<String> shortfall) {}

    static Coverage of(Subject subject) {
        List<Guarantee.Limit> limits = subject.variant().guarantee().envelope();
        if (limits.isEmpty()) {
            throw new InapplicableException("the carrier has no registration parameter");
        }
        Plan plan = subject.plan()
                .withTables(subject.plan().tables().stream()
                        .map(table -> thinned(table, subject.hardestStep(table.flow())))
                        .toList());
        List<Parameter> parameters = plan.site().variant().registration();
        List<List<Map<String, Quantity>>> axes = IntStream.range(0, limits.size())
                .mapToObj(index -> values(new Axis(parameters.get(index)), limits.get(index)))
                .toList();
        Function<Map<String, Quantity>, Cell> cell = deployment -> cell(subject, plan, deployment);
        List<Sweep> sweeps = IntStream.range(0, limits.size())
                .mapToObj(index -> new Sweep(
                        limits.get(index), axes.get(index).stream().map(cell).toList()))
                .toList();
        Stream<Map<String, Quantity>> grid = axes.size() < 2
                ? Stream.of()
                : axes.get(1).stream().flatMap(row -> axes.get(0).stream().map(column -> both(row, column)));
        return new Coverage(sweeps, grid.map(cell).toList());
    }

    private static Table thinned(Table table, Step hardest) {
        return new Table(
                table.network(),
                Stream.of(
                                table.flow().smallest(),
                                hardest.largestSize(),
                                table.flow().largest())
                        .map(table::rowFor)
                        .distinct()
                        .toList());
    }

    private static List<Map<String, Quantity>> values(Axis axis, Guarantee.Limit limit) {
        Stream<Quantity> even = LongStream.rangeClosed(0, INTERVALS)
                .mapToObj(index -> axis.at(axis.lowest() + (axis.highest() - axis.lowest()) * index / INTERVALS));
        return Stream.concat(even, Stream.of(limit.low(), limit.requested(), limit.high()))
                .distinct()
                .sorted(Comparator.comparing(Quantity::magnitude))
                .map(value -> Map.of(limit.parameter(), value))
                .toList();
    }

    private static Map<String, Quantity> both(Map<String, Quantity> one, Map<String, Quantity> other) {
        Map<String, Quantity> both = new TreeMap<>(one);
        both.putAll(other);
        return both;
    }

    private static Cell cell(Subject subject, Plan plan, Map<String, Quantity> deployment) {
        boolean admitted = subject.variant().guarantee().envelope().stream().allMatch(limit -> {
            Rational value = deployment
                    .getOrDefault(limit.parameter(), limit.requested())
                    .magnitude();
            return !limit.low().magnitude().exceeds(value)
                    && !value.exceeds(limit.high().magnitude());
        });
        try {
            Plan deployed = plan.deployedWith(deployment);
            Optional<String> shortfall = deployed.steadyShortfall()
                    .or(() -> subject.isProved()
                                    && !admitted
                                    && deployed.provedLatencies().isEmpty()
                            ? Optional.of("the bound through a change misses a requirement")
                            : Optional.empty());
            return new Cell(deployment, admitted, bounds(deployed), shortfall);
        } catch (ModelException | EvaluationException meaningless) {
            return new Cell(deployment, admitted, Map.of(), Optional.of(String.valueOf(meaningless.getMessage())));
        }
    }

    private static Map<String, Time> bounds(Plan plan) {
        Map<String, Time> bounds = new LinkedHashMap<>();
        for (Table table : plan.tables()) {
            if (table.rateShortfall().isEmpty()) {
                table.rows().stream()
                        .map(row -> table.network().latency(row.top()))
                        .reduce((one, other) -> one.max(other))
                        .flatMap(worst -> worst.finite())
                        .ifPresent(bound -> bounds.put(table.flow().name(), bound));
            }
        }
        return bounds;
    }
}
