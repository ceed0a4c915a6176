package org.detsyn.synthesis.internal.workflow;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Finding;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.model.Site;

/**
 * The verdict on one mechanism in one variant.
 *
 * @param guarantee present if it is admitted
 * @param modelAtFault whether its model is unusable or refuted
 * @param findings what the Card's author should know if it is selected
 */
record Assessment(Candidate candidate, Optional<Guarantee> guarantee, boolean modelAtFault, List<Finding> findings) {
    static Assessment refused(Site site, Optional<String> model, List<Point> points, Refusal refusal) {
        List<Point> refused = points.stream().map(Point::asRefused).toList();
        return new Assessment(
                candidate(site, Optional.of(refusal.step()), refusal.reason(), model, refused, refused),
                Optional.empty(),
                refusal.blamesModel(),
                List.of());
    }

    static Assessment admitted(
            Site site, Optional<String> model, List<Point> points, Guarantee guarantee, List<Finding> findings) {
        List<String> refused = guarantee.services().stream()
                .filter(service -> !service.admitted())
                .map(Service::regime)
                .toList();
        String reason = "it serves every regime" + (refused.isEmpty() ? "" : " but " + String.join(", ", refused))
                + (model.isPresent() ? "." : ", by measurement alone.");
        List<Point> served = points.stream()
                .filter(point -> !refused.contains(point.regime()))
                .toList();
        return new Assessment(
                candidate(site, Optional.empty(), reason, model, points, served),
                Optional.of(guarantee),
                false,
                Stream.concat(findings.stream(), Omissions.findings(site).stream())
                        .toList());
    }

    private static Candidate candidate(
            Site site,
            Optional<Integer> failedStep,
            String reason,
            Optional<String> model,
            List<Point> points,
            List<Point> counted) {
        Optional<Time> worstBound = counted.stream()
                .flatMap(point -> point.bound().stream())
                .map(Point.Bound::latency)
                .reduce(Time::max);
        Optional<Time> worstMeasured = counted.stream()
                .flatMap(point -> point.measured().stream())
                .map(Point.Measured::latency)
                .reduce(Time::max);
        return new Candidate(
                site.name(),
                site.mechanism().doc(),
                failedStep,
                reason,
                worstBound,
                worstMeasured,
                meanEfficiency(counted),
                false,
                model,
                points);
    }

    private static Optional<Rational> meanEfficiency(List<Point> points) {
        List<Rational> efficiencies =
                points.stream().flatMap(point -> point.efficiency().stream()).toList();
        return efficiencies.stream()
                .reduce(Rational::plus)
                .map(sum -> sum.dividedBy(Rational.of(efficiencies.size())))
                .map(mean -> Rational.of(mean.round(6, RoundingMode.FLOOR)));
    }
}
