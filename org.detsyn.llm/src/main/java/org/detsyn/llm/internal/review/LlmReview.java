package org.detsyn.llm.internal.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.Client;
import org.detsyn.card.dsl.internal.plain.Hop;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Regime;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.llm.internal.chat.Chat;
import org.detsyn.llm.internal.chat.Primer;
import org.detsyn.llm.internal.chat.Prompts;
import org.detsyn.llm.internal.chat.Tool;
import org.detsyn.llm.internal.endpoint.Prose;
import org.detsyn.synthesis.HandlerException;
import org.detsyn.synthesis.internal.model.Facts;
import org.detsyn.synthesis.internal.workflow.Problem;

/**
 * An LLM's reading of one Card.
 *
 * @param places where each fact, element, link and mechanism stands, by name
 */
record LlmReview(String card, Map<String, Position> places) {
    static LlmReview of(Subject subject) {
        Carrier carrier = subject.carrier();
        Map<String, Position> places = new LinkedHashMap<>();
        for (Variant variant : carrier.variants()) {
            Subject.facts(variant)
                    .forEach(fact ->
                            places.putIfAbsent(fact.name(), fact.isDefault() ? carrier.position() : fact.position()));
            variant.path().forEach(hop -> places.putIfAbsent(hop.name(), hop.position()));
            variant.mechanisms().forEach(mechanism -> places.putIfAbsent(mechanism.name(), mechanism.position()));
        }
        subject.problem()
                .ifPresent(problem -> of(problem.request().client()).places().forEach(places::putIfAbsent));
        return new LlmReview(subject.problem().map(Problem::card).orElseGet(() -> text(carrier)), places);
    }

    /** Even the names of the facts that serve only a state are private. */
    static LlmReview of(Client client) {
        Set<String> declared =
                Facts.of(client).stream().map(fact -> fact.name()).collect(Collectors.toSet());
        Map<String, Position> places = new LinkedHashMap<>();
        Stream.concat(Stream.of(client.scope()), client.regimes().stream().map(Regime::scope))
                .flatMap(scope -> scope.facts().stream())
                .filter(fact -> declared.contains(fact.name()))
                .forEach(fact -> places.put(fact.name(), fact.isDefault() ? client.position() : fact.position()));
        return new LlmReview(client.text(), places);
    }

    void run(Chat chat, Consumer<Diagnostic> found) {
        Tool<Boolean> report = new Tool<>(
                "report_defect",
                "Records one defect for the Card's author.",
                List.of(
                        new Tool.Argument(
                                "fact",
                                "The fact, element, link or mechanism at fault, such as lineRate or olt.processing."),
                        new Tool.Argument("message", "What is wrong and what to do, in one or two sentences.")),
                given -> report(given.get("fact"), given.get("message"), found));
        Tool<Boolean> finish =
                new Tool<>("finish_review", "Ends the review.", List.of(), given -> Tool.Result.done(true));
        chat.converse(Prompts.read("review"), Primer.card(card), List.of(report, finish), stopped -> {
            throw new HandlerException("the review is incomplete: " + stopped + ".");
        });
    }

    private Tool.Result<Boolean> report(String name, String message, Consumer<Diagnostic> found) {
        List<String> meant = places.containsKey(name)
                ? List.of(name)
                : places.keySet().stream()
                        .filter(known -> known.endsWith("." + name) || name.endsWith("." + known))
                        .toList();
        if (meant.size() != 1) {
            return Tool.Result.failure(
                    "Name one of: " + String.join(", ", meant.isEmpty() ? places.keySet() : meant) + ".");
        }
        found.accept(Review.defect(
                "llm-finding",
                meant.get(0),
                Objects.requireNonNull(places.get(meant.get(0))),
                Prose.ATTRIBUTION + Prose.sentence(message)));
        return Tool.Result.reply("Recorded.");
    }

    /** A carrier that no request uses, with its kinds' defaults and documentation. Each variant is written as a carrier. */
    private static String text(Carrier carrier) {
        var writer = new CardWriter();
        for (Variant variant : carrier.variants()) {
            writer.line(carrier.doc(), "carrier " + variant.name() + kind(carrier.kinds()) + " {");
            write(variant.scope(), writer);
            for (Hop hop : variant.path()) {
                writer.line(hop.doc(), (hop.isLink() ? "link " : "element ") + hop.name() + kind(hop.kinds()) + " {");
                write(hop.scope(), writer);
                writer.close();
            }
            for (Mechanism mechanism : variant.mechanisms()) {
                writer.line(
                        mechanism.doc(),
                        "mechanism " + mechanism.name() + kind(mechanism.kinds()) + " at "
                                + String.join(", ", mechanism.at()) + " {");
                write(mechanism.scope(), writer);
                writer.close();
            }
            writer.close();
        }
        return writer.text();
    }

    private static void write(Scope scope, CardWriter writer) {
        scope.facts()
                .forEach(fact -> writer.fact(
                        fact.name().replaceFirst(".*\\.", ""),
                        fact.doc(),
                        fact.role(),
                        fact.expression(),
                        fact.provenance()));
    }

    private static String kind(List<String> kinds) {
        return kinds.isEmpty() ? "" : " : " + kinds.get(0);
    }
}
