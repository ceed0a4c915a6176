package org.detsyn.generator.internal.report;

import java.util.function.Function;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Measure;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Trace;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.study.Beat;
import org.detsyn.synthesis.internal.study.Changeover;
import org.detsyn.synthesis.internal.trial.Exact;

/** Runs of the oracle, arrival by arrival. */
final class TraceFigures {
    private TraceFigures() {}

    static Figure beat(Case<?> shown, Beat beat) {
        Point point = beat.point();
        var figure = new Figure(
                shown.label() + ", " + point.regime() + " at " + Prose.down(point.size())
                        + (point.admitted() ? "" : " (refused)"),
                Scale.time("time").fromZero(),
                Scale.time("latency").fromZero());
        Figure.Series stems = figure.series("arrival, and its latency", Mark.LINE, Tone.BLUE);
        for (Trace.Arrival arrival : beat.arrivals()) {
            Rational instant = Exact.picos(arrival.instantPs()).magnitude();
            stems.stroke(
                    instant,
                    Rational.ZERO,
                    instant,
                    Exact.picos(arrival.latencyPs()).magnitude());
        }
        Figure.Series grants = figure.series("grant", Mark.TRIANGLES, Tone.ORANGE);
        beat.grants().forEach(grant -> grants.add(Exact.picos(grant.instantPs()), Time.ZERO));
        Trace.Arrival worst = beat.arrivals().get(beat.worst());
        Time latency = Exact.picos(worst.latencyPs());
        figure.series("worst arrival, " + Prose.down(latency), Mark.DIAMONDS, Tone.RED)
                .add(Exact.picos(worst.instantPs()), latency);
        point.bound()
                .ifPresent(bound -> figure.horizontal("bound " + Prose.up(bound.latency()), bound.latency(), Tone.INK));
        return figure.caption(Prose.typeset(beat.worstCase()));
    }

    static Figure latency(Case<?> shown, Changeover change) {
        Figure figure = through(shown, change, "latency", Dimension.TIME, arrival -> Exact.picos(arrival.latencyPs()));
        return figure.deadlines(shown, change.from(), change.to());
    }

    static Figure queue(Case<?> shown, Changeover change) {
        return through(shown, change, "queue", Dimension.SIZE, arrival -> Size.ofBytes(arrival.queueBytes()));
    }

    static String name(Changeover change, Changeover.Arm arm) {
        boolean compared = arm.offset().isPresent();
        return switch (arm.timing()) {
            case CONTRACT -> compared ? "at t* (= always " + (change.heavier() ? "early)" : "late)") : "this contract";
            case EARLY -> "always early";
            case LATE -> "always late";
            case REACTIVE -> "reactive (" + arm.mechanism() + ")";
        };
    }

    private static Figure through(
            Case<?> shown,
            Changeover change,
            String what,
            Dimension dimension,
            Function<Trace.Arrival, Measure<?>> value) {
        var figure = new Figure(
                shown.label() + ", " + (change.heavier() ? "heavier" : "lighter") + ": " + what,
                Scale.time("time from the onset"),
                Scale.of(what, dimension).logarithmicIfWide());
        for (Changeover.Arm arm : change.arms()) {
            boolean mistimed = arm.timing() == Changeover.Timing.EARLY || arm.timing() == Changeover.Timing.LATE;
            Figure.Series line =
                    figure.series(name(change, arm), Mark.THIN, mistimed ? Tone.TEAL : shown.tone(arm.mechanism()));
            arm.arrivals().stream()
                    .filter(arrival -> !arrival.dropped())
                    .forEach(arrival -> line.add(Exact.picos(arrival.instantPs()), value.apply(arrival)));
        }
        return figure.vertical("onset", Time.ZERO, Tone.GREY);
    }
}
