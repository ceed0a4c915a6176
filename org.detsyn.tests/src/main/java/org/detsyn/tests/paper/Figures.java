package org.detsyn.tests.paper;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.study.Changeover.Timing;
import org.detsyn.synthesis.internal.study.Efficiency;
import org.detsyn.synthesis.internal.study.Reading;
import org.detsyn.synthesis.internal.study.Studies;
import org.detsyn.synthesis.internal.study.Tolerance.Stress;

/** The figures that the paper's evaluation states, each beside ours for every variant. */
final class Figures {
    private final List<Studies> variants;
    private final Markdown table;

    Figures(List<Studies> variants) {
        this.variants = variants;
        table = new Markdown(Stream.concat(
                        Stream.of("Figure", "Paper"),
                        variants.stream().map(it -> it.variant().name()))
                .toArray(String[]::new));
        steady();
        changes();
        characterization();
    }

    String table() {
        return table.toString();
    }

    private void steady() {
        row("Selected", "FBA-QF", it -> it.variant().guarantee().mechanism());
        row("One grant a frame", "refused at step 3", it -> refusal(it, "FbaSingleFrame"));
        row("Reactive", "refused at step 4", it -> refusal(it, "ReactiveDba"));
        row(
                "Reactive, worst latency",
                "418 to 456 us",
                it -> between(reactive(it).stream().flatMap(sample -> sample.latency().stream()), Words::down));
        row(
                "Contract, worst latency",
                "91 us",
                it -> Words.down(it.variant().selected().measured().orElseThrow()));
    }

    private void changes() {
        row(
                "t* of a heavier change",
                "-125 us",
                it -> Words.down(offsets(it).heavier().value()));
        row("t* of a lighter change", "0", it -> Words.up(offsets(it).lighter().value()));
        row("Peak at t*, heavier", "86.5 us", it -> peak(it, true, Timing.CONTRACT));
        row("Peak at t*, lighter", "82.4 us", it -> peak(it, false, Timing.CONTRACT));
        row("Peak if always late, heavier", "149.8 us", it -> peak(it, true, Timing.LATE));
        row("Peak if always early, lighter", "156.7 us", it -> peak(it, false, Timing.EARLY));
    }

    private void characterization() {
        row(
                "Efficiency at the lightest load",
                "97 %",
                it -> Words.percent(efficiency(it).contract().get(0).efficiency()));
        row(
                "The same, peak provisioning",
                "28 %",
                it -> Words.percent(efficiency(it).peak().get(0).efficiency()));
        row(
                "The same, reactive",
                "98 %",
                it -> Words.percent(reactive(it).get(0).efficiency()));
        row(
                "Gain over peak provisioning",
                "3.5",
                it -> decimal(efficiency(it).gain().orElseThrow()));
        row("Greatest reach", "about 6.5 km", it -> limit(it, "reach"));
        row("Most tenants", "3 at 25 Gb/s, 4 at 50 Gb/s", it -> limit(it, "tenants"));
        row(
                "Worst latency at 4.6 ppm",
                "an excursion of about 0.5 us",
                it -> stressed(it, Stress.DRIFT, Rational.of(46, 10)));
        row("Worst latency at 1000 ppm", "a breach at one load", it -> stressed(it, Stress.DRIFT, Rational.of(1000)));
        row("Worst latency at 35 us of jitter", "not stated", it -> stressed(it, Stress.JITTER, Rational.of(7, 2)));
    }

    private void row(String figure, String paper, Function<Studies, String> ours) {
        table.row(Stream.concat(Stream.of(figure, paper), variants.stream().map(ours))
                .toArray(String[]::new));
    }

    private static String refusal(Studies studies, String mechanism) {
        return studies.variant().candidates().stream()
                .filter(candidate -> candidate.mechanism().equals(mechanism))
                .flatMap(candidate -> candidate.failedStep().stream())
                .map(step -> "refused at step " + step)
                .findFirst()
                .orElse("admitted");
    }

    private static String peak(Studies studies, boolean heavier, Timing timing) {
        return studies.changeovers().result().orElseThrow().stream()
                .filter(change -> change.heavier() == heavier)
                .flatMap(change -> change.arms().stream())
                .filter(arm -> arm.timing() == timing)
                .map(arm -> latency(arm.reading()))
                .findFirst()
                .orElseThrow();
    }

    private static String stressed(Studies studies, Stress stress, Rational value) {
        return studies.robustness().result().orElseThrow().tolerances().stream()
                .filter(tolerance -> tolerance.stress() == stress)
                .flatMap(tolerance -> tolerance.levels().stream())
                .filter(level -> level.value().equals(value))
                .map(level -> latency(level.reading()))
                .findFirst()
                .orElseThrow();
    }

    private static String limit(Studies studies, String parameter) {
        return studies.variant().guarantee().envelope().stream()
                .filter(limit -> limit.parameter().equals(parameter))
                .map(limit -> limit.high().toString())
                .findFirst()
                .orElseThrow();
    }

    private static Offsets offsets(Studies studies) {
        return studies.variant().guarantee().offsets().orElseThrow();
    }

    private static Efficiency efficiency(Studies studies) {
        return studies.efficiency().result().orElseThrow();
    }

    private static List<Efficiency.Sample> reactive(Studies studies) {
        return efficiency(studies).reactive().values().iterator().next();
    }

    private static String latency(Reading reading) {
        return reading.latency().map(Words::down).orElse("unbounded");
    }

    private static String between(Stream<Time> times, Function<Time, String> words) {
        List<Time> rising = times.sorted().toList();
        return words.apply(rising.get(0)) + " to " + words.apply(rising.get(rising.size() - 1));
    }

    private static String decimal(Rational number) {
        return number.round(2, RoundingMode.FLOOR).toPlainString();
    }
}
