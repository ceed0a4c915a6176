package org.detsyn.generator.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.study.Efficiency;
import org.detsyn.synthesis.internal.study.GrantFamily;

/** What latency costs in capacity. */
final class EfficiencyFigures {
    private EfficiencyFigures() {}

    /** Regimes with different deadlines compare only by the share of it that each takes. */
    static Figure tradeOff(Case<Efficiency> shown) {
        List<String> regimes = shown.result().contract().stream()
                .map(Efficiency.Sample::regime)
                .distinct()
                .toList();
        Set<Optional<Time>> deadlines = regimes.stream().map(shown::deadline).collect(Collectors.toSet());
        boolean relative = deadlines.size() > 1 && !deadlines.contains(Optional.<Time>empty());
        String what = shown.result().measured() ? "measured latency" : "latency bound";
        var figure = new Figure(
                shown.label() + ": latency against efficiency",
                Scale.percent("efficiency").fromZero(),
                (relative ? Scale.percent(what + " over the regime's deadline") : Scale.time(what))
                        .logarithmicIfWide());
        Function<Efficiency.Sample, Optional<Rational>> height = sample -> sample.latency()
                .flatMap(latency -> relative
                        ? shown.deadline(sample.regime()).map(latency::ratioTo)
                        : Optional.of(latency.magnitude()));
        draw(
                shown,
                figure,
                (series, sample) -> height.apply(sample).ifPresent(up -> series.add(sample.efficiency(), up)));
        return relative ? figure.horizontal("deadline", Rational.ONE, Tone.RED) : figure.deadlines(shown, regimes);
    }

    static Figure byLoad(Case<Efficiency> shown) {
        var figure = new Figure(
                shown.label() + ": efficiency by load",
                Scale.of("offered load", Dimension.RATE),
                Scale.percent("efficiency").fromZero());
        draw(shown, figure, (series, sample) -> series.add(sample.load().magnitude(), sample.efficiency()));
        return figure;
    }

    /** One figure for each regime. */
    static List<Figure> families(Case<List<GrantFamily>> shown) {
        return shown.result().stream()
                .collect(Collectors.groupingBy(GrantFamily::regime, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(families -> families(shown.label(families.get(0).regime()), families))
                .toList();
    }

    private static Figure families(String title, List<GrantFamily> families) {
        var figure = new Figure(
                title,
                Scale.percent("grant above the floor").fromZero(),
                Scale.time("latency bound").logarithmicIfWide());
        for (int index = 0; index < families.size(); index++) {
            GrantFamily family = families.get(index);
            Figure.Series line =
                    figure.series("arrivals of " + Prose.down(family.size()), Mark.STAIRS, Tone.inTurn(index));
            family.members()
                    .forEach(
                            member -> line.add(member.headroom(), member.bound().magnitude()));
        }
        Figure.Series chosen = figure.series("the contract's grant", Mark.DIAMONDS, Tone.INK);
        families.forEach(family ->
                chosen.add(family.chosen().headroom(), family.chosen().bound().magnitude()));
        return figure.deadline(families.get(0).deadline());
    }

    private static void draw(Case<Efficiency> shown, Figure figure, BiConsumer<Figure.Series, Efficiency.Sample> add) {
        Efficiency study = shown.result();
        Figure.Series contract = figure.series("this contract", Mark.DOTS, Tone.BLUE);
        study.contract().forEach(sample -> add.accept(contract, sample));
        Figure.Series peak = figure.series("peak provisioning", Mark.RINGS, Tone.TEAL);
        study.peak().forEach(sample -> add.accept(peak, sample));
        study.reactive().forEach((mechanism, samples) -> {
            Figure.Series reactive =
                    figure.series("reactive (" + mechanism + ")", Mark.TRIANGLES, shown.tone(mechanism));
            samples.forEach(sample -> add.accept(reactive, sample));
        });
    }
}
