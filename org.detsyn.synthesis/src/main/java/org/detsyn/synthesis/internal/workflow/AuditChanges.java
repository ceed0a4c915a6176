package org.detsyn.synthesis.internal.workflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Measurement;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Transitions;
import org.detsyn.synthesis.internal.trial.Trials;

/** Drives a plan through changes at given offsets on the oracle. */
record AuditChanges(Bounded bounded, Trials trials, Shift offsets) {
    private static final int WIDEST_PAIRS = 2;

    /** The widest change in each direction. */
    Optional<String> ofExtremes() {
        return firstBreach(
                bounded.transitions().pairs().stream().limit(WIDEST_PAIRS).map(Transitions.Pair::loads));
    }

    /** The widest changes, those that keep the grant, and a long random walk at the least spacing. */
    Optional<String> ofAll() {
        List<Transitions.Pair> pairs = bounded.transitions().pairs();
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        Stream<List<Load>> level = pairs.stream()
                .filter(pair -> !pair.isHeavier() && !pair.isLighter())
                .map(Transitions.Pair::loads);
        return ofExtremes()
                .or(() -> firstBreach(
                        Stream.concat(level, Stream.of(bounded.transitions().sequence()))));
    }

    private Optional<String> firstBreach(Stream<List<Load>> runs) {
        return runs.map(this::breach).flatMap(Optional::stream).findFirst();
    }

    private Optional<String> breach(List<Load> loads) {
        Time spacing = bounded.plan().commitments().orElseThrow().spacing();
        Measurement run =
                trials.oracle().measure(trials.changing(loads, spacing, offsets.heavier(), offsets.lighter()));
        return Trials.breach(loads, run)
                .or(() -> bounded.proved() ? overProvedBound(loads, run) : Optional.empty())
                .map(breach -> (loads.size() == 2 ? "in a change from " + loads.get(0) : "in a sequence of changes")
                        + ", " + breach + " (" + run.worstCase() + ")");
    }

    private static Optional<String> overProvedBound(List<Load> loads, Measurement run) {
        for (int index = 0; index < loads.size(); index++) {
            Time worst = Exact.picos(run.epochs().get(index).worstLatencyPs());
            Time bound = loads.get(index).settled().orElseThrow();
            if (Exact.exceeds(worst, bound)) {
                return Optional.of(loads.get(index) + " takes " + Words.up(worst) + ", over the model's bound of "
                        + Words.down(bound));
            }
        }
        return Optional.empty();
    }
}
