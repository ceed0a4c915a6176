package org.detsyn.synthesis.internal.workflow;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Transitions;

/**
 * A plan in one deployment, and what the kernel says of it.
 *
 * @param latencies for each table, the longest that its arrivals take
 * @param proved whether those hold through changes; if not, a dynamic plan promises only its deadlines
 */
public record Bounded(Plan plan, List<Time> latencies, boolean proved) {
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
        Function<Table, Time> latency = table -> table.flow()
                .requirements()
                .latency()
                .filter(deadline -> plan.commitments().isPresent())
                .orElseGet(table::steadyLatency);
        return Optional.of(new Bounded(plan, plan.tables().stream().map(latency).toList(), false));
    }

    Shift covering() {
        return Shift.covering(plan, latencies);
    }

    public Transitions transitions() {
        return Transitions.of(plan, proved ? Optional.of(latencies) : Optional.empty());
    }
}
