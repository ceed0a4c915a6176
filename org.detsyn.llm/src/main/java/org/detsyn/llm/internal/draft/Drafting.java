package org.detsyn.llm.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.llm.internal.chat.Chat;
import org.detsyn.llm.internal.chat.Primer;
import org.detsyn.llm.internal.chat.Prompts;
import org.detsyn.llm.internal.chat.Tool;
import org.detsyn.llm.internal.endpoint.Prose;
import org.detsyn.synthesis.HandlerException;

/** The conversation in which an LLM drafts a Card. */
final class Drafting {
    /** After this many Cards that were valid but for their quotations, what is still unsupported stays external. */
    private static final int CHANCES = 3;

    private static final String FILE = "draft.card";
    private static final Set<Category> DRAFTED = Set.of(Category.CARRIER, Category.CLIENT);

    private final SourceText text;
    private final List<Draft> valid = new ArrayList<>();

    Drafting(SourceText text) {
        this.text = text;
    }

    Draft run(Chat chat) {
        Tool<Draft> submit = new Tool<>(
                "submit_card",
                "Checks a Card and its quotations. It ends your work if both pass, and otherwise says what to mend.",
                List.of(new Tool.Argument("card", "The whole Card text.")),
                given -> submit(Prompts.unfenced(given.get("card"))));
        Tool<Draft> decline = new Tool<>(
                "decline",
                "Ends your work, if the text describes neither a network nor its traffic.",
                List.of(new Tool.Argument("reason", "One sentence.")),
                given -> {
                    throw new HandlerException(
                            "the LLM drafted no Card. It says: " + Prose.sentence(given.get("reason")));
                });
        String kinds = Primer.kinds(category -> DRAFTED.contains(category.owner()));
        return chat.converse(
                Prompts.read("draft").replace("{kinds}", kinds),
                "The text:\n" + Prompts.data(text.text()),
                List.of(submit, decline),
                this::last);
    }

    private Draft last(String stopped) {
        if (valid.isEmpty()) {
            throw new HandlerException("no valid Card was drafted: " + stopped + ".");
        }
        return valid.get(valid.size() - 1);
    }

    private Tool.Result<Draft> submit(String card) {
        FileSyntax file = Parsing.file(new Source(FILE, card));
        List<Diagnostic> unreadable = errors(Stream.concat(file.syntaxError().stream(), file.problems().stream()));
        if (!unreadable.isEmpty()) {
            return Tool.Result.failure(rendered(unreadable));
        }
        if (!isCarriersAndClients(file)) {
            return Tool.Result.failure(
                    "Give only a carrier, a client or both: no import, kind, model, request or state.");
        }
        Draft draft = Vetting.of(text, file.blocks());
        String objections = draft.objections().isEmpty()
                ? ""
                : "Quote the passage that states each of these, word for word, or make the fact external:\n"
                        + String.join("\n", draft.objections());
        List<Diagnostic> errors = errors(Cards.parse(FILE, draft.card(), List.of()).diagnostics().stream());
        if (!errors.isEmpty()) {
            return Tool.Result.failure(rendered(errors) + "\n" + objections);
        }
        valid.add(draft);
        return objections.isEmpty() || valid.size() == CHANCES
                ? Tool.Result.done(draft)
                : Tool.Result.failure(objections);
    }

    private static boolean isCarriersAndClients(FileSyntax file) {
        return file.imports().isEmpty()
                && file.kinds().isEmpty()
                && !file.blocks().isEmpty()
                && file.blocks().stream()
                        .flatMap(BlockSyntax::withDescendants)
                        .map(BlockSyntax::category)
                        .allMatch(category -> DRAFTED.contains(category.owner()) && category != Category.STATE);
    }

    private static List<Diagnostic> errors(Stream<Diagnostic> diagnostics) {
        return diagnostics.filter(Diagnostic::isError).toList();
    }

    private static String rendered(List<Diagnostic> errors) {
        return errors.stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
    }
}
