package org.detsyn.synthesis.internal.contract;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * The verdict on one mechanism.
 *
 * @param failedStep the step of the workflow that refused it; absent if it was admitted
 * @param efficiency the mean over its points
 * @param pareto whether it is admitted and no other is as good in every respect and better in one
 * @param model Card text; absent for a mechanism beyond the kernel
 */
public record Candidate(
        String mechanism,
        String doc,
        Optional<Integer> failedStep,
        String reason,
        Optional<Time> bound,
        Optional<Time> measured,
        Optional<Rational> efficiency,
        boolean pareto,
        Optional<String> model,
        List<Point> points) {
    public boolean admitted() {
        return failedStep.isEmpty();
    }

    public List<Point> pointsOf(Regime regime) {
        return points.stream()
                .filter(point -> point.regime().equals(regime.name()))
                .toList();
    }

    public Candidate withPareto(boolean member) {
        return new Candidate(mechanism, doc, failedStep, reason, bound, measured, efficiency, member, model, points);
    }
}
