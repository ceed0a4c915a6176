package org.detsyn.llm.internal.review;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.llm.internal.chat.Chat;

/** Finds the defects of a valid Card. Each is a warning whose data is the name of the fact. */
public final class Review {
    private static final List<BiFunction<Subject, Variant, Stream<Diagnostic>>> RULES = List.of(
            MarginRules::belowFraming,
            MarginRules::belowCoding,
            LinkRules::unquantified,
            LinkRules::ignoresReach,
            LinkRules::fasterThanLight,
            UsageRules::externalNeeded,
            UsageRules::unused,
            AssumptionRules::fragile,
            AssumptionRules::perfectTiming);

    private Review() {}

    /** What rules can tell, with no LLM and no oracle. */
    public static List<Diagnostic> byRules(List<Request> requests, List<Carrier> carriers) {
        // Variants and requests share most facts, and one example of a defect is enough.
        Map<String, Diagnostic> found = new LinkedHashMap<>();
        for (Subject subject : Subject.in(requests, carriers)) {
            for (Variant variant : subject.carrier().variants()) {
                RULES.stream()
                        .flatMap(rule -> rule.apply(subject, variant))
                        .forEach(
                                defect -> found.putIfAbsent(defect.code() + defect.position() + defect.data(), defect));
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparing(
                                (Diagnostic defect) -> defect.position().file())
                        .thenComparing(defect -> defect.position().offset()))
                .toList();
    }

    /** What an LLM finds, in one conversation for each carrier. Throws {@link HandlerException} if one does not finish. */
    public static void byLlm(Chat chat, Loaded loaded, Consumer<Diagnostic> found) {
        List<Subject> subjects = Subject.in(loaded.requests(), loaded.carriers());
        subjects.forEach(subject -> LlmReview.of(subject).run(chat, found));
        if (loaded.requests().isEmpty()) {
            loaded.clients().forEach(client -> LlmReview.of(client).run(chat, found));
        }
    }

    static Diagnostic defect(String code, String fact, Position position, String message) {
        return new Diagnostic(code, Diagnostic.Severity.WARNING, position, message, List.of(fact));
    }
}
