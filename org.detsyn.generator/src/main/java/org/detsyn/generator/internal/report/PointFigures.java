package org.detsyn.generator.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Variant;

/** Each candidate's bounds beside its measurements. */
final class PointFigures {
    private PointFigures() {}

    static List<Figure> of(Case<Variant> shown) {
        List<Figure> figures = new ArrayList<>();
        Map<Boolean, List<Regime>> byFixed = shown.regimes().stream()
                .collect(Collectors.partitioningBy(regime -> regime.smallest().equals(regime.largest())));
        for (Regime regime : byFixed.getOrDefault(false, List.of())) {
            figures.add(latencies(shown, regime));
            if (shown.variant().candidates().stream()
                    .flatMap(candidate -> Extremes.of(candidate, regime).margins().stream())
                    .anyMatch(margin -> margin.signum() != 0)) {
                figures.add(margins(shown, regime));
            }
        }
        figures.add(fixed(shown, byFixed.getOrDefault(true, List.of())));
        return figures;
    }

    private static Figure latencies(Case<Variant> shown, Regime regime) {
        var figure = new Figure(
                shown.label(regime.name()) + ": worst latency",
                Scale.of("arrival size", Dimension.SIZE),
                Scale.time("latency").logarithmicIfWide());
        for (Candidate candidate : shown.variant().candidates()) {
            Tone tone = shown.tone(candidate.mechanism());
            Figure.Series bounds = figure.series(candidate.mechanism() + " bound", Mark.LINE, tone);
            Figure.Series measurements = figure.series(candidate.mechanism() + " measured", Mark.DOTS, tone);
            for (Point point : Extremes.of(candidate, regime).points()) {
                point.bound().ifPresent(bound -> bounds.add(point.size(), bound.latency()));
                settled(candidate, point).ifPresent(latency -> measurements.add(point.size(), latency));
            }
        }
        return figure.deadline(regime.requirements().latency());
    }

    private static Figure margins(Case<Variant> shown, Regime regime) {
        var figure = new Figure(
                shown.label(regime.name()) + ": bound less measured",
                Scale.of("arrival size", Dimension.SIZE),
                Scale.time("margin").fromZero());
        for (Candidate candidate : shown.variant().candidates()) {
            String name = candidate.mechanism();
            Mark mark = name.equals(shown.guarantee().mechanism()) ? Mark.DOTS : Mark.RINGS;
            Figure.Series margins = figure.series(name, mark, shown.tone(name));
            Extremes.of(candidate, regime)
                    .points()
                    .forEach(point -> Extremes.margin(point).ifPresent(margin -> margins.add(point.size(), margin)));
        }
        return figure;
    }

    /** One row for each mechanism in each regime that has a single size. */
    private static Figure fixed(Case<Variant> shown, List<Regime> regimes) {
        List<String> rows = new ArrayList<>();
        var figure = new Figure(
                shown.label() + ": worst latency", Scale.time("latency").fromZero(), Scale.rows(rows));
        Figure.Series measured = figure.series("measured", Mark.BAND, Tone.BLUE);
        Figure.Series bounds = figure.series("bound", Mark.TICKS, Tone.INK);
        Figure.Series deadlines = figure.series("deadline", Mark.DIAMONDS, Tone.RED);
        for (Regime regime : regimes) {
            for (Candidate candidate : shown.variant().candidates()) {
                for (Point point : Extremes.of(candidate, regime).points()) {
                    Rational row = Rational.of(rows.size());
                    rows.add(regime.name()
                            + (shown.variant().candidates().size() > 1 ? ", " + candidate.mechanism() : "")
                            + (isUnstable(candidate, point) ? " (unstable)" : ""));
                    settled(candidate, point)
                            .ifPresent(latency -> measured.stroke(Rational.ZERO, row, latency.magnitude(), row));
                    point.bound().ifPresent(bound -> bounds.add(bound.latency().magnitude(), row));
                    regime.requirements().latency().ifPresent(limit -> deadlines.add(limit.magnitude(), row));
                }
            }
        }
        return figure;
    }

    /** What an unstable queue measures says only how long the run was. */
    private static Optional<Time> settled(Candidate candidate, Point point) {
        return point.measured()
                .filter(measured -> !isUnstable(candidate, point))
                .map(Point.Measured::latency);
    }

    private static boolean isUnstable(Candidate candidate, Point point) {
        return candidate.model().isPresent() && point.bound().isEmpty();
    }
}
