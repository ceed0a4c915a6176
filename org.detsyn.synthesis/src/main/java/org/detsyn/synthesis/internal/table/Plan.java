package org.detsyn.synthesis.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detsyn.kernel.internal.path.Hop;
import org.detsyn.kernel.internal.path.Mixture;
import org.detsyn.kernel.internal.path.PathBound;
import org.detsyn.kernel.internal.path.Transient;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.model.Site;

/**
 * The tables with which one mechanism would serve the declaration.
 *
 * @param tables one for each regime that it serves
 * @param refused the other regimes
 */
public record Plan(Optional<Declaration.Commitments> commitments, List<Table> tables, List<Refused> refused) {
    /**
     * A regime that is not served.
     *
     * @param leanest the grants at which the oracle still checks the model
     */
    public record Refused(Table leanest, String reason) {}

    /** A dynamic contract must serve every regime, and a static one at least one. */
    public boolean isViable() {
        return commitments.isPresent() ? refused.isEmpty() : !tables.isEmpty();
    }

    public Site site() {
        return (tables.isEmpty() ? refused.get(0).leanest : tables.get(0))
                .network()
                .site();
    }

    public Plan withTables(List<Table> others) {
        return new Plan(commitments, others, refused);
    }

    public Plan deployedWith(Map<String, Quantity> parameters) {
        return withTables(
                tables.stream().map(table -> table.deployedWith(parameters)).toList());
    }

    public Rational efficiency() {
        return tables.stream()
                .map(Table::efficiency)
                .reduce(Rational.ZERO, Rational::plus)
                .dividedBy(Rational.of(Math.max(1, tables.size())));
    }

    /** Whether any change of regime or size changes the configuration. */
    public boolean reconfigures() {
        return tables.stream()
                        .flatMap(table -> table.rows().stream())
                        .map(row -> row.top().controls())
                        .distinct()
                        .count()
                > 1;
    }

    /** Why the steady bounds miss a requirement, if they do. */
    public Optional<String> steadyShortfall() {
        return tables.stream()
                .flatMap(table ->
                        table.steadyShortfall().map(missed -> table.flow().name() + ": " + missed).stream())
                .findFirst();
    }

    /**
     * For each table, its latency bound through any sequence of changes, if the kernel proves that every requirement
     * holds throughout. It assumes offsets under which each arrival meets at least its own grant.
     */
    public Optional<List<Time>> provedLatencies() {
        if (commitments.isEmpty()
                || tables.stream().anyMatch(table -> table.rateShortfall().isPresent())) {
            return Optional.empty();
        }
        return accepted(asOnePattern())
                .or(() -> accepted(asMixture(commitments.get().spacing())));
    }

    private Optional<List<Time>> accepted(List<PathBound> bounds) {
        boolean holds = !bounds.isEmpty()
                && IntStream.range(0, tables.size())
                        .allMatch(index -> Shortfall.ofBound(tables.get(index).network(), bounds.get(index))
                                .isEmpty());
        return holds
                ? Optional.of(
                        bounds.stream().map(bound -> bound.latency().value()).toList())
                : Optional.empty();
    }

    /** Regimes with the same gaps are one pattern whose size changes. */
    private List<PathBound> asOnePattern() {
        if (tables.stream().map(table -> table.flow().gaps()).distinct().count() > 1) {
            return List.of();
        }
        Time jitter = tables.stream().map(table -> table.flow().jitter()).reduce(Time.ZERO, Time::max);
        List<List<Hop>> steps =
                tables.stream().flatMap(table -> hops(table).stream()).toList();
        return Collections.nCopies(
                tables.size(), Transient.bound(tables.get(0).flow().gaps(), jitter, steps));
    }

    private List<PathBound> asMixture(Time spacing) {
        // A regime's first arrival may trail its onset by a gap of the regime before.
        Time longestGap = tables.stream()
                .map(table -> table.flow().gaps().longest(Rational.ONE))
                .reduce(Time.ZERO, Time::max);
        return Mixture.bound(
                tables.stream()
                        .map(table -> new Mixture.Regime(
                                table.flow().gaps(), table.flow().jitter(), hops(table)))
                        .toList(),
                spacing.minus(longestGap).max(Time.ZERO));
    }

    /** Across a change, any grant may lose as much as the packets of the most wasteful regime make it. */
    private List<List<Hop>> hops(Table table) {
        List<OperatingPoint> peaks = tables.stream().map(Table::peak).toList();
        return table.extremes().stream()
                .map(point -> point.hopsLosingAsMuchAs(peaks))
                .toList();
    }
}
