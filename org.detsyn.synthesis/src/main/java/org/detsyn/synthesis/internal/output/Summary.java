package org.detsyn.synthesis.internal.output;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.contract.Finding;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.workflow.Verdicts;

/** The short account of a synthesis that a person reads at the terminal. */
public final class Summary {
    private static final int WIDTH = 110;

    private final StringBuilder text = new StringBuilder();

    private Summary() {}

    public static String of(Outcome outcome) {
        var summary = new Summary();
        String kind = outcome.dynamic() ? "dynamic" : "static";
        summary.line(
                "",
                outcome.request() + ": "
                        + outcome.contract()
                                .map(contract -> contract.verified()
                                        ? "a verified " + kind + " contract"
                                        : "an unverified " + kind + " contract: no oracle has checked its model")
                                .orElse("no contract exists"));
        outcome.refusal().ifPresent(reason -> summary.line("  ", reason));
        outcome.legs().forEach(summary::leg);
        outcome.contract()
                .map(Contract::endToEnd)
                .filter(regimes -> !regimes.isEmpty())
                .ifPresent(summary::endToEnd);
        List<Finding> findings =
                outcome.legs().stream().flatMap(leg -> leg.findings().stream()).toList();
        if (!findings.isEmpty()) {
            summary.heading("Findings");
            findings.forEach(finding -> summary.line("  " + finding.fact() + ": ", finding.message()));
        }
        return summary.text.toString();
    }

    private void leg(Verdicts leg) {
        String carrier = leg.problem().carrier().name();
        for (Verdicts.OfVariant variant : leg.variants()) {
            heading(carrier + (variant.name().equals(carrier) ? "" : ", " + variant.name()));
            int width = variant.candidates().stream()
                    .mapToInt(candidate -> candidate.mechanism().length())
                    .max()
                    .orElse(0);
            for (Candidate candidate : variant.candidates()) {
                String verdict = candidate
                        .failedStep()
                        .map(step -> "refused at step " + step)
                        .orElse(variant.selected().equals(Optional.of(candidate)) ? "selected" : "admitted");
                line("  " + padded(candidate.mechanism(), width) + "  ", verdict + ": " + candidate.reason());
            }
            variant.selected()
                    .ifPresent(candidate -> guarantee(
                            leg.problem().declaration(), variant.guarantee().orElseThrow(), candidate));
        }
    }

    private void guarantee(Declaration declaration, Guarantee guarantee, Candidate selected) {
        text.append('\n');
        int width = Math.max(
                "envelope".length(),
                declaration.regimes().stream()
                        .mapToInt(regime -> regime.name().length())
                        .max()
                        .orElse(0));
        UnaryOperator<String> label = name -> "  " + padded(name, width) + "  ";
        for (Regime regime : declaration.regimes()) {
            Service service = guarantee.service(regime.name());
            if (service.admitted()) {
                served(label.apply(regime.name()), regime, service, selected.pointsOf(regime));
            } else {
                line(label.apply(regime.name()), "refused: " + service.refusal().orElseThrow());
            }
        }
        guarantee
                .offsets()
                .ifPresent(offsets -> line(
                        label.apply("changes"),
                        "apply a heavier one by " + offset(offsets.heavier(), RoundingMode.FLOOR)
                                + ", a lighter one from " + offset(offsets.lighter(), RoundingMode.CEILING)));
        if (!guarantee.envelope().isEmpty()) {
            line(label.apply("envelope"), Words.envelope(guarantee.envelope()));
        }
    }

    private void served(String label, Regime regime, Service service, List<Point> points) {
        Point worst = points.stream()
                .max(Comparator.comparing(point -> point.bound()
                        .map(Point.Bound::latency)
                        .or(() -> point.measured().map(Point.Measured::latency))
                        .orElse(Time.ZERO)))
                .orElseThrow();
        String indent = " ".repeat(label.length());
        line(label, figures(regime, worst, points));
        worst.bound()
                .ifPresent(bound -> line(
                        indent,
                        (points.size() > 1 ? "at " + Words.down(worst.size()) + ": " : "")
                                + Words.terms(bound.terms())));
        if (service.latency().exceeds(worst.bound().map(Point.Bound::latency).orElse(Time.ZERO))) {
            line(indent, "guaranteed, over all that the contract admits: " + Words.up(service.latency()));
        }
        List<Step> steps = service.steps();
        if (steps.size() > 1) {
            line(
                    indent,
                    steps.size() + " steps, with grants from "
                            + Words.up(steps.get(0).grant()) + " to "
                            + Words.up(steps.get(steps.size() - 1).grant()));
        } else if (!steps.get(0).controls().isEmpty()) {
            line(indent, Words.settings(steps.get(0).controls()));
        }
    }

    private static String figures(Regime regime, Point worst, List<Point> points) {
        List<String> figures = new ArrayList<>();
        worst.bound().ifPresent(bound -> figures.add("bound " + Words.up(bound.latency())));
        worst.measured().ifPresent(measured -> figures.add("measured " + Words.down(measured.latency())));
        regime.requirements().latency().ifPresent(deadline -> figures.add("deadline " + Words.down(deadline)));
        String efficiency = points.size() > 1 ? "efficiency at least " : "efficiency ";
        points.stream()
                .flatMap(point -> point.efficiency().stream())
                .reduce(Rational::min)
                .ifPresent(least -> figures.add(efficiency + Words.percent(least)));
        return String.join(", ", figures);
    }

    private void endToEnd(List<Contract.EndToEnd> regimes) {
        heading("End to end");
        regimes.forEach(regime -> line(
                "  " + regime.regime() + "  ",
                "bound " + Words.up(regime.bound())
                        + regime.measured()
                                .map(measured -> ", measured " + Words.down(measured))
                                .orElse("")
                        + regime.deadline()
                                .map(deadline -> ", deadline " + Words.down(deadline))
                                .orElse("")));
    }

    private static String offset(Offsets.Offset offset, RoundingMode safeSide) {
        String value = Quantities.readable(offset.value(), safeSide);
        String instant = offset.value().signum() == 0
                ? "the onset"
                : "onset " + (value.startsWith("-") ? "- " + value.substring(1) : "+ " + value);
        return instant + (offset.proved() ? " (proved)" : " (measured)");
    }

    private void heading(String title) {
        text.append('\n');
        line("", title);
    }

    /** Wraps between words but not between a number and its unit. Text from a Card or a handler loses its control characters. */
    private void line(String label, String words) {
        var line = new StringBuilder(label);
        for (String word : words.replaceAll("[\\p{Cc}\\p{Cf}]", " ").split("(?<![0-9]) +", -1)) {
            if (line.length() > label.length() && line.length() + 1 + word.length() > WIDTH) {
                text.append(line).append('\n');
                line = new StringBuilder(" ".repeat(label.length()));
            }
            line.append(line.length() > label.length() ? " " : "").append(word);
        }
        text.append(line).append('\n');
    }

    private static String padded(String name, int width) {
        return name + " ".repeat(width - name.length());
    }
}
