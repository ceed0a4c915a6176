package org.detsyn.generator.internal.report;

import java.util.SortedMap;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.study.Reading;

/** Draws readings as a line, with a dot where the run held and a cross where it did not. */
final class Readings {
    private Readings() {}

    static void draw(Figure figure, String name, Tone tone, SortedMap<Rational, Reading> readings) {
        Figure.Series line = figure.series(name, Mark.LINE, tone);
        Figure.Series held = figure.series("", Mark.DOTS, tone);
        Figure.Series breached = figure.series("breach", Mark.CROSSES, Tone.RED);
        readings.forEach((across, reading) -> reading.latency().ifPresent(latency -> {
            line.add(across, latency.magnitude());
            (reading.holds() ? held : breached).add(across, latency.magnitude());
        }));
    }
}
