package org.detsyn.generator.internal.report;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.study.Reading;
import org.detsyn.synthesis.internal.study.Robustness;
import org.detsyn.synthesis.internal.study.Tolerance;

/** Latency as each stress rises. Drift has too few levels for a figure. */
final class RobustnessFigures {
    private RobustnessFigures() {}

    static List<Figure> of(Case<Robustness> shown) {
        return List.of(
                of(
                        shown,
                        Tolerance.Stress.JITTER,
                        "more jitter",
                        Scale.of("times the declared jitter", Dimension.NONE)),
                of(
                        shown,
                        Tolerance.Stress.LATENESS,
                        "a late announcement",
                        Scale.time("time by which it misses the lead")));
    }

    private static Figure of(Case<Robustness> shown, Tolerance.Stress stress, String title, Scale scale) {
        var figure = new Figure(
                shown.label() + ": " + title, scale, Scale.time("worst latency").logarithmicIfWide());
        List<Tolerance> tolerances = shown.result().tolerances().stream()
                .filter(tolerance -> tolerance.stress() == stress)
                .toList();
        for (int index = 0; index < tolerances.size(); index++) {
            SortedMap<Rational, Reading> readings = new TreeMap<>();
            tolerances.get(index).levels().forEach(level -> readings.put(level.value(), level.reading()));
            List<String> regimes = tolerances.get(index).loads().stream()
                    .map(load -> load.flow().name())
                    .distinct()
                    .toList();
            Readings.draw(figure, String.join(" to ", regimes), Tone.inTurn(index), readings);
        }
        return figure.deadlines(
                shown,
                tolerances.stream()
                        .flatMap(tolerance -> tolerance.loads().stream())
                        .map(load -> load.flow().name())
                        .distinct()
                        .toList());
    }
}
