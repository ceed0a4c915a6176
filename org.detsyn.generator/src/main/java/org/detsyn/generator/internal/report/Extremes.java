package org.detsyn.generator.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.trial.Exact;

/** The worst of each attribute over one candidate's points of one regime. */
final class Extremes {
    private final List<Point> points;

    private Extremes(List<Point> points) {
        this.points = points;
    }

    static Extremes of(Candidate candidate, Regime regime) {
        return new Extremes(candidate.pointsOf(regime));
    }

    List<Point> points() {
        return points;
    }

    /** The point with the largest bound. */
    Optional<Point> hardest() {
        return points.stream()
                .filter(point -> point.bound().isPresent())
                .max(Comparator.comparing(point -> point.bound().orElseThrow().latency()));
    }

    Optional<Time> boundLatency() {
        return bounds().map(Point.Bound::latency).reduce(Time::max);
    }

    Optional<Time> measuredLatency() {
        return measurements().map(Point.Measured::latency).reduce(Time::max);
    }

    Optional<Time> boundJitter() {
        return bounds().map(Point.Bound::jitter).reduce(Time::max);
    }

    Optional<Time> measuredJitter() {
        return measurements().map(Point.Measured::jitter).reduce(Time::max);
    }

    Optional<Rate> boundThroughput() {
        return bounds().map(Point.Bound::throughput).reduce(Rate::min);
    }

    Optional<Rate> measuredThroughput() {
        return measurements()
                .flatMap(measured -> measured.throughput().stream())
                .reduce(Rate::min);
    }

    Optional<Rational> leastEfficiency() {
        return points.stream().flatMap(point -> point.efficiency().stream()).reduce(Rational::min);
    }

    long packets() {
        return measurements().mapToLong(Point.Measured::packets).sum();
    }

    long drops() {
        return measurements().mapToLong(Point.Measured::drops).sum();
    }

    /** The elements that queue, in the order of the path. */
    List<String> queues() {
        return Stream.concat(boundBacklogs(), measuredBacklogs())
                .map(Point.Backlog::element)
                .distinct()
                .toList();
    }

    Optional<Size> boundBacklog(String element) {
        return mostAt(element, boundBacklogs());
    }

    Optional<Size> measuredBacklog(String element) {
        return mostAt(element, measuredBacklogs());
    }

    /** The bound less the measurement, rising. */
    List<Time> margins() {
        return points.stream().flatMap(point -> margin(point).stream()).sorted().toList();
    }

    long refutations() {
        return margins().stream().filter(margin -> margin.signum() < 0).count();
    }

    /** A measurement within the oracle's rounding of its bound equals it. */
    static Optional<Time> margin(Point point) {
        return point.bound()
                .flatMap(bound ->
                        point.measured().map(measured -> bound.latency().minus(measured.latency())))
                .map(margin -> Exact.exceeds(margin.max(margin.negate()), Time.ZERO) ? margin : Time.ZERO);
    }

    private static Optional<Size> mostAt(String element, Stream<Point.Backlog> backlogs) {
        return backlogs.filter(backlog -> backlog.element().equals(element))
                .map(Point.Backlog::size)
                .reduce(Size::max);
    }

    private Stream<Point.Backlog> boundBacklogs() {
        return bounds().flatMap(bound -> bound.backlogs().stream());
    }

    private Stream<Point.Backlog> measuredBacklogs() {
        return measurements().flatMap(measured -> measured.backlogs().stream());
    }

    private Stream<Point.Bound> bounds() {
        return points.stream().flatMap(point -> point.bound().stream());
    }

    private Stream<Point.Measured> measurements() {
        return points.stream().flatMap(point -> point.measured().stream());
    }
}
