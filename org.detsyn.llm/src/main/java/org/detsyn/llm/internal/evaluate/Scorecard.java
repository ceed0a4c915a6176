package org.detsyn.llm.internal.evaluate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.llm.internal.endpoint.JsonText;
import org.detsyn.llm.internal.endpoint.Prose;
import org.detsyn.synthesis.internal.Json;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.Words;

/** The properties of a synthesis, each scored over the draws. */
public final class Scorecard {
    private final Outcome reference;
    private final Set<String> knownDefects;
    private final List<Draw> draws;

    /** @param passed absent if the property cannot be judged */
    private record Row(String key, String title, OptionalLong passed, String note) {}

    /** @param knownDefects the facts that the rules of review, or the reference's own findings, name */
    Scorecard(Outcome reference, Set<String> knownDefects, List<Draw> draws) {
        this.reference = reference;
        this.knownDefects = knownDefects;
        this.draws = draws;
    }

    public String text() {
        return reference.request() + ", " + draws.size() + (draws.size() == 1 ? " draw" : " draws") + "\n\n"
                + rows().stream()
                        .map(row -> String.format(
                                                Locale.ROOT,
                                                "%-22s %7s  %s",
                                                row.title(),
                                                row.passed().isPresent()
                                                        ? row.passed().getAsLong() + "/" + draws.size()
                                                        : "-",
                                                row.note())
                                        .strip()
                                + "\n")
                        .collect(Collectors.joining());
    }

    public String json() {
        ObjectNode tree = JsonText.object().put("request", reference.request()).put("draws", draws.size());
        ObjectNode scores = tree.putObject("scores");
        rows().forEach(row -> row.passed()
                .ifPresent(passed ->
                        scores.putObject(row.key()).put("passed", passed).put("note", row.note())));
        return Json.pretty(tree);
    }

    private List<Row> rows() {
        return List.of(
                new Row(
                        "modelValid",
                        "Model valid",
                        count(draw -> compare(draw).isValid()),
                        "every mechanism modelled, or rightly left to the oracle"),
                compared(
                        "sameVerdicts", "Same verdicts", Comparison::hasSameVerdicts, "for every mechanism and regime"),
                compared("sameSelection", "Same selection", Comparison::hasSameSelection, "in every variant"),
                compared(
                        "sameBound",
                        "Same bound",
                        Comparison::hasSameBounds,
                        "within 1 % for every mechanism"
                                + span(
                                                draws.stream()
                                                        .flatMap(draw ->
                                                                compare(draw).excesses()),
                                                Words::percent)
                                        .map(span -> "; off by " + span)
                                        .orElse("")),
                defects(),
                inventions(),
                soundness(),
                usefulness());
    }

    private Row compared(String key, String title, Predicate<Comparison> test, String note) {
        return Comparison.canJudgeBy(reference)
                ? new Row(key, title, count(draw -> test.test(compare(draw))), note)
                : new Row(key, title, OptionalLong.empty(), "no reference: import a model of the carrier");
    }

    private Row defects() {
        Set<String> facts = new TreeSet<>(knownDefects);
        draws.forEach(draw -> facts.addAll(draw.defects()));
        String note = facts.stream()
                .map(fact -> fact + " "
                        + count(draw -> draw.defects().contains(fact)).orElseThrow() + "/" + draws.size()
                        + (knownDefects.contains(fact) ? "" : " (unconfirmed)"))
                .collect(Collectors.joining(", "));
        return new Row(
                "defectsFound",
                "Defects found",
                knownDefects.isEmpty()
                        ? OptionalLong.empty()
                        : count(draw -> draw.defects().containsAll(knownDefects)),
                note.isEmpty() ? "none known, none reported" : note);
    }

    private Row inventions() {
        String invented = draws.stream()
                .flatMap(draw -> draw.inventions().stream())
                .distinct()
                .collect(Collectors.joining(", "));
        return new Row(
                "nothingInvented",
                "Nothing invented",
                count(draw -> draw.inventions().isEmpty()),
                invented.isEmpty() ? "" : "tried: " + Prose.line(invented));
    }

    private Row soundness() {
        Stream<Time> stated = answers().flatMap(answer -> answer.delay().stream());
        return direct(
                "directSound",
                "Direct delay sound",
                Ablation.Answer::isSound,
                first -> "the LLM said " + span(stated, Words::up).orElse("nothing") + "; the oracle measured "
                        + Words.down(first.measured()) + ", the kernel bounds " + Words.up(first.bound()));
    }

    private Row usefulness() {
        return direct(
                "directUsable",
                "Direct delay usable",
                answer -> answer.isSound() && !answer.refusesWrongly(),
                first -> "sound and within the deadline, for " + first.point().regime() + " at "
                        + Words.up(first.point().size()) + " by " + first.mechanism());
    }

    private Row direct(String key, String title, Predicate<Ablation.Answer> test, Function<Ablation, String> note) {
        return answers()
                .findFirst()
                .map(first -> new Row(
                        key, title, OptionalLong.of(answers().filter(test).count()), note.apply(first.question())))
                .orElseGet(() -> new Row(key, title, OptionalLong.empty(), "no measurement to score it by"));
    }

    private Stream<Ablation.Answer> answers() {
        return draws.stream().flatMap(draw -> draw.direct().stream());
    }

    private Comparison compare(Draw draw) {
        return new Comparison(reference, draw.outcome());
    }

    private OptionalLong count(Predicate<Draw> test) {
        return OptionalLong.of(draws.stream().filter(test).count());
    }

    private static <T extends Comparable<T>> Optional<String> span(Stream<T> values, Function<T, String> words) {
        List<String> sorted = values.sorted().map(words).distinct().toList();
        return sorted.stream()
                .findFirst()
                .map(least -> sorted.size() == 1 ? least : least + " to " + sorted.get(sorted.size() - 1));
    }
}
