package org.detsyn.card.dsl.ide.internal.completion;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Statement;
import org.detsyn.card.dsl.ide.internal.workspace.Blocks;
import org.detsyn.card.dsl.ide.internal.workspace.Parameters;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.eclipse.lsp4j.CompletionItemKind;

/** Proposes the next member of a block: first the facts that it lacks. */
record Members(Caret caret) {
    private static final String TAG = "  @${9|assumed,vendor,standard,measured|}";

    Stream<Proposal> all() {
        if (caret.isInKind()) {
            return Stream.of("optional", "require").map(Proposal::keyword);
        }
        return caret.block().stream()
                .flatMap(block -> caret.hasValue()
                        ? facts()
                        : Stream.of(facts(), others(block.category()), new Templates(caret).parts(block))
                                .flatMap(Function.identity()));
    }

    /** After {@code registration} or {@code control}. */
    Stream<Proposal> ranges() {
        return missing()
                .filter(fact -> fact.type().is(Type.Shape.SCALAR))
                .map(fact -> proposal(fact, " in $1 .. $2" + TAG));
    }

    Stream<Proposal> requirements(String keyword) {
        Set<String> stated = stated(caret.parent());
        return Arrays.stream(Requirement.Attribute.values())
                .filter(attribute -> !stated.contains(attribute.factName()))
                .map(attribute -> new Proposal(
                        keyword + attribute.label(),
                        CompletionItemKind.Property,
                        attribute.dimension().name(),
                        "",
                        keyword + attribute.label() + " " + attribute.operator()
                                + (attribute == Requirement.Attribute.LOSS ? " 0" : " ")));
    }

    private Stream<Proposal> facts() {
        String tag = caret.isWithin(Category.CARRIER) ? TAG : "";
        return Stream.concat(parameters(), missing().map(fact -> proposal(fact, " = " + blank(fact.type()) + tag)));
    }

    private Stream<Proposal> others(Category category) {
        return switch (category) {
            case CLIENT, REGIME -> requirements("require ");
            case CARRIER, VARIANT, ELEMENT, LINK -> Stream.of(Proposal.keyword("registration"));
            case MECHANISM -> Stream.of("control", "registration").map(Proposal::keyword);
            case REQUEST ->
                caret.parent().members().stream()
                                .anyMatch(member -> member != caret.statement()
                                        && member.word(0).equals("carry"))
                        ? Stream.empty()
                        : Stream.of(Proposal.keyword("carry"));
            default -> Stream.empty();
        };
    }

    private Stream<Proposal> parameters() {
        Set<String> stated = stated(caret.parent());
        return caret.top().stream()
                .flatMap(request ->
                        Parameters.of(caret.analysis(), caret.catalog().carriersOf(request)).stream())
                .filter(parameter -> Collections.disjoint(parameter.spellings(), stated))
                .map(parameter -> new Proposal(
                        parameter.name(),
                        CompletionItemKind.Variable,
                        "required, in " + String.join(" .. ", parameter.ends()),
                        parameter.fact().doc(),
                        parameter.name() + (caret.hasValue() ? "" : " = ")));
    }

    /** The required ones first. A variant shares its carrier's facts, and a carrier has what all its variants state. */
    private Stream<Declared> missing() {
        if (caret.blocks().isEmpty()) {
            return Stream.empty();
        }
        Statement block = caret.parent();
        Set<String> stated = stated(block);
        if (block.word(0).equals("variant")) {
            stated.addAll(stated(block.parent().orElseThrow()));
        }
        List<Set<String>> variants = block.members().stream()
                .filter(member ->
                        member.word(0).equals("variant") && member.opening().isPresent())
                .map(this::stated)
                .toList();
        return Blocks.kind(caret.analysis(), caret.blocks()).facts().values().stream()
                .filter(fact -> !stated.contains(fact.name().text())
                        && !fact.name().text().startsWith(FactSyntax.REQUIRE))
                .filter(fact -> variants.isEmpty()
                        || !variants.stream()
                                .allMatch(own -> own.contains(fact.name().text())))
                .sorted(Comparator.comparing(fact -> !fact.isRequired()));
    }

    /** But for the fact whose name is being typed. */
    private Set<String> stated(Statement block) {
        boolean naming = caret.index() <= 1;
        return block.members().stream()
                .filter(member -> !naming || member != caret.statement())
                .flatMap(member -> member.stated().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private Proposal proposal(Declared fact, String rest) {
        String need = fact.preset()
                .map(preset ->
                        "by default " + (fact.type().is(Type.Shape.LIST) ? "the kind's" : CardWriter.value(preset)))
                .orElse(fact.isRequired() ? "required" : "optional");
        String name = fact.name().text();
        return new Proposal(
                name,
                CompletionItemKind.Property,
                fact.type() + ", " + need,
                fact.doc(),
                name + (caret.hasValue() ? "" : rest));
    }

    private static String blank(Type type) {
        return switch (type.shape()) {
            case LIST -> "[$1]";
            case TEXT -> "\"$1\"";
            case CHOICE -> type.choices().isEmpty() ? "$1" : "${1|" + String.join(",", type.choices()) + "|}";
            case SCALAR, UNKNOWN -> "$1";
        };
    }
}
