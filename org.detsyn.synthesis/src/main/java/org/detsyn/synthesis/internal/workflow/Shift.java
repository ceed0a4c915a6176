package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.path.DelayRange;
import org.detsyn.kernel.internal.path.Transient;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;

/** An apply instant less the onset, for each direction of change. */
record Shift(Time heavier, Time lighter) {
    static final Shift NONE = new Shift(Time.ZERO, Time.ZERO);

    /**
     * The offsets under which each arrival meets at least its own grant: a larger grant is in force by the onset, and a
     * smaller one not before the last old arrival has left the last queue.
     *
     * @param latencies for each table, the longest that its arrivals take
     */
    static Shift covering(Plan plan, List<Time> latencies) {
        if (!plan.reconfigures()) {
            return NONE;
        }
        DelayRange actuation = actuation(plan);
        Time drained = IntStream.range(0, latencies.size())
                .mapToObj(index -> {
                    Table table = plan.tables().get(index);
                    return table.flow()
                            .jitter()
                            .plus(latencies.get(index))
                            .minus(table.network().tail());
                })
                .reduce(Time::max)
                .orElseThrow();
        Time clockError = plan.site().clockError();
        // A window that is already open at the onset must be a new one too.
        Time headStart = Transient.headStart(
                plan.tables().stream().map(table -> table.peak().hops()).toList());
        return new Shift(
                actuation.most().plus(clockError).plus(headStart).negate(),
                drained.minus(actuation.least()).plus(clockError));
    }

    static DelayRange actuation(Plan plan) {
        return plan.tables().stream()
                .flatMap(table ->
                        Stream.of(table.rows().get(0).top(), table.peak()).map(table.network()::actuation))
                .reduce((one, other) -> new DelayRange(
                        one.least().min(other.least()), one.most().max(other.most())))
                .orElseThrow();
    }

    Shift plus(Shift other) {
        return new Shift(heavier.plus(other.heavier), lighter.plus(other.lighter));
    }

    Shift minus(Shift other) {
        return new Shift(heavier.minus(other.heavier), lighter.minus(other.lighter));
    }

    /** The offsets that are safe wherever this or the other is needed. */
    Shift safest(Shift other) {
        return new Shift(heavier.min(other.heavier), lighter.max(other.lighter));
    }

    /** A lighter change is safe at any later instant, so it waits until it is sure to be known. */
    Shift within(Declaration.Commitments commitments) {
        return new Shift(heavier, lighter.max(commitments.lead().negate()));
    }

    /** Which commitment leaves too little room, and what would do. */
    Optional<String> misfit(Declaration.Commitments commitments) {
        Time lead = heavier.negate();
        Time apart = lighter.max(commitments.lead().max(lead).negate()).minus(heavier);
        List<String> causes = new ArrayList<>();
        List<String> remedies = new ArrayList<>();
        if (lead.exceeds(commitments.lead())) {
            causes.add("the lead of " + Words.down(commitments.lead())
                    + " is too short: a heavier change must be applied " + Words.up(lead) + " before its onset");
            remedies.add("lead >= " + Words.up(lead));
        }
        if (apart.exceeds(commitments.spacing())) {
            causes.add("the spacing of " + Words.down(commitments.spacing())
                    + " is too short: a heavier change would overtake the lighter one before it");
            remedies.add("spacing >= " + Words.up(apart));
        }
        return causes.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        String.join("; and ", causes) + ". What would do: " + String.join(" and ", remedies) + ".");
    }
}
