package org.detsyn.synthesis.internal.workflow;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Requirements;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Transitions;

/**
 * A plan in one deployment, and what the kernel says of it.
 *
 * @param latencies for each table, the longest that its arrivals take
 * @param proved whether those hold through changes; if not, the oracle must show that they do
 */
record Bounded(Plan plan, List<Time> latencies, boolean proved) {
    /** With the transient proved if it can be. Empty if even the steady bounds miss a requirement. */
    static Optional<Bounded> of(Plan plan) {
        return proved(plan).or(() -> steady(plan));
    }

    static Optional<Bounded> proved(Plan plan) {
        return plan.provedLatencies().map(latencies -> new Bounded(plan, latencies, true));
    }

    static Optional<Bounded> steady(Plan plan) {
        if (plan.steadyShortfall().isPresent()) {
            return Optional.empty();
        }
        List<Time> steady = plan.tables().stream().map(Table::steadyLatency).toList();
        if (plan.commitments().isEmpty()) {
            return Optional.of(new Bounded(plan, steady, false));
        }
        List<Time> promised =
                plan.tables().stream().map(table -> promised(plan, table)).toList();
        boolean kept = IntStream.range(0, steady.size())
                .noneMatch(index -> steady.get(index).exceeds(promised.get(index)));
        return kept ? Optional.of(new Bounded(plan, promised, false)) : Optional.empty();
    }

    /** Through unproved changes a regime may use all that its requirements allow, and without any no more than when steady. */
    private static Time promised(Plan plan, Table table) {
        Requirements required = table.flow().requirements();
        Optional<Time> byJitter = required.jitter().map(limit -> {
            OperatingPoint heaviest = plan.tables().stream()
                    .map(Table::peak)
                    .max(Comparator.comparing(OperatingPoint::grant))
                    .orElseThrow();
            Network network = table.network();
            return network.steady(network.at(table.flow().smallest(), heaviest.controls()))
                    .leastLatency()
                    .plus(limit);
        });
        return Stream.concat(required.latency().stream(), byJitter.stream())
                .reduce(Time::min)
                .orElseGet(table::steadyLatency);
    }

    Shift covering() {
        return Shift.covering(plan, latencies);
    }

    public Transitions transitions() {
        return Transitions.of(plan, latencies, proved);
    }
}
