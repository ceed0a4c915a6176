package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Evidence;
import org.detsyn.synthesis.internal.trial.Trials;

/** Step 4, first part: measured, bound and requirement must rise in that order. The first two must, even where the third does not. */
final class VerifyOnOracle {
    private static final int AUDITED_STEPS = 6;

    private final Optional<Trials> trials;
    private final List<Point> points = new ArrayList<>();
    private final List<Refusal> refusals = new ArrayList<>();

    VerifyOnOracle(Plan plan, Optional<Trials> trials) {
        this.trials = trials;
        for (Table table : plan.tables()) {
            table.requireGrowingDelay();
            sample(table, plan.isViable());
            trials.ifPresent(oracle -> auditedTops(table).forEach(top -> check(table, top, true)));
        }
        plan.refused().forEach(refused -> sampleRefused(refused.leanest()));
    }

    List<Point> points() {
        return points;
    }

    void confirm() throws Refusal {
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
    }

    private void sample(Table table, boolean admitted) {
        table.flow().samples().forEach(size -> points.add(check(table, table.pointAt(size), admitted)));
    }

    /** A regime may be refused for the very size that is too much for the oracle, which must not cost the others their contract. */
    private void sampleRefused(Table table) {
        for (Size size : table.flow().samples()) {
            try {
                points.add(check(table, table.pointAt(size), false));
            } catch (ScenarioException tooMuch) {
                points.add(Evidence.of(table.network(), table.pointAt(size), false, Optional.empty())
                        .point());
            }
        }
    }

    private Point check(Table table, OperatingPoint at, boolean admitted) {
        Evidence evidence = Evidence.of(table.network(), at, admitted, trials);
        // The kernel has said that an admitted point meets its requirements, so a breach refutes the model too.
        evidence.refutation()
                .or(() -> evidence.breach().filter(breach -> admitted))
                .ifPresent(counterExample -> refusals.add(Refusal.refuted(4, counterExample)));
        return evidence.point();
    }

    /** An optimistic model shows first at the top of a step, where it leaves no room. */
    private static Stream<OperatingPoint> auditedTops(Table table) {
        int rows = table.rows().size();
        List<Size> sampled = table.flow().samples();
        return IntStream.range(0, AUDITED_STEPS)
                .map(index -> index * rows / AUDITED_STEPS)
                .distinct()
                .mapToObj(index -> table.rows().get(index).top())
                .filter(top -> !sampled.contains(top.size()));
    }
}
