package org.detsyn.generator.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detsyn.synthesis.internal.study.Coverage;

/** The deployments that may register, among those that the Card allows. */
final class EnvelopeFigures {
    private EnvelopeFigures() {}

    static List<Figure> of(Case<Coverage> shown) {
        List<Coverage.Sweep> sweeps = shown.result().sweeps();
        Stream<Figure> map = sweeps.size() > 1 ? Stream.of(map(shown, sweeps.get(0), sweeps.get(1))) : Stream.of();
        return Stream.concat(
                        map,
                        sweeps.stream()
                                .filter(sweep -> sweeps.size() == 1 || movesBound(sweep))
                                .map(sweep -> bounds(shown, sweep)))
                .toList();
    }

    private static boolean movesBound(Coverage.Sweep sweep) {
        return sweep.cells().stream()
                        .map(Coverage.Cell::bounds)
                        .filter(bounds -> !bounds.isEmpty())
                        .distinct()
                        .count()
                > 1;
    }

    private static Figure map(Case<Coverage> shown, Coverage.Sweep across, Coverage.Sweep up) {
        var figure = new Figure(shown.label() + ": who may register", scale(across), scale(up));
        Function<Coverage.Cell, Figure.Series> verdict = verdicts(figure);
        for (Coverage.Cell cell : shown.result().grid()) {
            verdict.apply(cell)
                    .add(across.valueIn(cell).magnitude(), up.valueIn(cell).magnitude());
        }
        figure.series("requested", Mark.HALOS, Tone.INK)
                .add(
                        across.limit().requested().magnitude(),
                        up.limit().requested().magnitude());
        return figure;
    }

    private static Figure bounds(Case<Coverage> shown, Coverage.Sweep sweep) {
        var figure = new Figure(
                shown.label() + ": bound by " + sweep.limit().parameter(), scale(sweep), Scale.time("steady bound"));
        Function<Coverage.Cell, Figure.Series> verdict = verdicts(figure);
        List<String> regimes = sweep.cells().stream()
                .flatMap(cell -> cell.bounds().keySet().stream())
                .distinct()
                .toList();
        for (String regime : regimes) {
            Figure.Series line = figure.series(regime, Mark.THIN, Tone.inTurn(regimes.indexOf(regime)));
            for (Coverage.Cell cell : sweep.cells()) {
                Optional.ofNullable(cell.bounds().get(regime))
                        .ifPresent(bound -> Stream.of(line, verdict.apply(cell))
                                .forEach(
                                        series -> series.add(sweep.valueIn(cell).magnitude(), bound.magnitude())));
            }
        }
        return figure.deadlines(shown, regimes);
    }

    private static Function<Coverage.Cell, Figure.Series> verdicts(Figure figure) {
        Figure.Series admitted = figure.series("admitted", Mark.DOTS, Tone.BLUE);
        Figure.Series unproved = figure.series("outside the envelope, though not refuted", Mark.RINGS, Tone.GREY);
        Figure.Series refused = figure.series("misses a requirement", Mark.CROSSES, Tone.RED);
        return cell -> {
            if (cell.shortfall().isPresent()) {
                return refused;
            }
            return cell.admitted() ? admitted : unproved;
        };
    }

    private static Scale scale(Coverage.Sweep sweep) {
        return Scale.of(sweep.limit().parameter(), sweep.limit().requested().dimension());
    }
}
