package org.detsyn.llm.internal.draft;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detsyn.llm.internal.chat.Chat;

/**
 * A Card in which every value is held by the passage that it quotes.
 *
 * @param objections to the values that were offered without such a passage, and are now external
 * @param external the names of the facts that the text does not state
 * @param derived of those that are computed from others
 * @param defaulted of those that are left to their kind's default
 */
public record Draft(
        String card, List<String> objections, List<String> external, List<String> derived, List<String> defaulted) {
    /** Throws {@link HandlerException} if the LLM gives no Card that passes {@code check}. */
    public static Draft of(Chat chat, SourceText text) {
        return new Drafting(text).run(chat);
    }

    /** What a person should still look at, a line each. */
    public List<String> remarks() {
        return Stream.of(
                        objections.stream().map(objection -> "warning: left external, " + objection),
                        note("the text does not state", external),
                        note("the LLM's formulas give", derived),
                        note("the library's defaults give", defaulted))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<String> note(String what, List<String> names) {
        return names.isEmpty() ? Stream.empty() : Stream.of("note: " + what + ": " + String.join(", ", names));
    }
}
