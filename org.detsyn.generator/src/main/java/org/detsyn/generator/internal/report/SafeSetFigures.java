package org.detsyn.generator.internal.report;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.study.Reading;
import org.detsyn.synthesis.internal.study.SafeSet;

/** Where a change may be applied, and what happens elsewhere. */
final class SafeSetFigures {
    private SafeSetFigures() {}

    static Figure againstLead(Case<SafeSet> shown) {
        SafeSet set = shown.result();
        Time announced = set.commitments().lead().negate();
        Offsets.Offset heavier = set.offsets().heavier();
        Offsets.Offset lighter = set.offsets().lighter();
        Time nextHeavier = set.commitments().spacing().plus(heavier.value());
        var figure = new Figure(
                shown.label() + ": when a change may be applied",
                Scale.time("apply instant less the onset"),
                Scale.rows(List.of("heavier", "lighter")));
        figure.series("heavier: until t*", Mark.BAND, Tone.BLUE)
                .stroke(announced.magnitude(), Rational.ZERO, heavier.value().magnitude(), Rational.ZERO);
        figure.series("lighter: from t* until the next change is due", Mark.BAND, Tone.TEAL)
                .stroke(lighter.value().magnitude(), Rational.ONE, nextHeavier.magnitude(), Rational.ONE);
        Figure.Series edges = figure.series("measured edge", Mark.TICKS, Tone.INK);
        heavier.measuredEdge().ifPresent(edge -> edges.add(edge.magnitude(), Rational.ZERO));
        lighter.measuredEdge().ifPresent(edge -> edges.add(edge.magnitude(), Rational.ONE));
        return figure.vertical("latest announcement", announced, Tone.ORANGE).vertical("onset", Time.ZERO, Tone.GREY);
    }

    static Figure aroundOnset(Case<SafeSet> shown) {
        SafeSet set = shown.result();
        var figure = new Figure(
                shown.label() + ": worst latency by apply instant",
                Scale.time("apply instant less the onset"),
                Scale.time("latency").logarithmicIfWide());
        Readings.draw(figure, "heavier", Tone.BLUE, byOffset(set.heavier()));
        Readings.draw(figure, "lighter", Tone.TEAL, byOffset(set.lighter()));
        figure.deadlines(shown, set.light(), set.heavy());
        return figure.vertical("heavier t*", set.offsets().heavier().value(), Tone.BLUE)
                .vertical("lighter t*", set.offsets().lighter().value(), Tone.TEAL);
    }

    private static SortedMap<Rational, Reading> byOffset(List<SafeSet.Probe> probes) {
        SortedMap<Rational, Reading> readings = new TreeMap<>();
        probes.forEach(probe -> readings.put(probe.offset().magnitude(), probe.reading()));
        return readings;
    }
}
