package org.detsyn.llm.internal.chat;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.eval.Builtin;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.KindSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;

/** Teaches an LLM the language from the language's own sources, so that it cannot go stale. It shows no model of the library. */
public final class Primer {
    private static final Kinds KINDS = Kinds.of(List.of(), new Reporter());

    /** A table such as the 5G block sizes would fill a small context, and a model needs only its name. */
    private static final Pattern LONG_LIST =
            Pattern.compile("\\[\\s*+((?:[^\\[\\],\"/]++,){6})(?:[^\\[\\],\"/]++,){60,}+([^\\[\\],\"/]++)]");

    private Primer() {}

    /** The kinds of a model's parts, as the library declares them. */
    public static String primitives() {
        return kinds(category -> category.owner() == Category.MODEL);
    }

    /** The library's kinds of some categories, as Card text. */
    public static String kinds(Predicate<Category> wanted) {
        var writer = new CardWriter();
        KINDS.all().values().stream()
                .filter(kind -> wanted.test(kind.category()))
                .forEach(kind -> writer.kind(kind.lineage().get(0)));
        return abridged(writer.text()).replaceAll("\n{2,}", "\n");
    }

    public static String functions() {
        return Builtin.functions().stream()
                .map(function -> "- " + function.signature() + ": " + function.doc())
                .collect(Collectors.joining("\n"));
    }

    /** A Card as data, and what the library says of the kinds that it names. */
    public static String card(String text) {
        String notes = Parsing.file(new Source("card", text)).blocks().stream()
                .flatMap(BlockSyntax::withDescendants)
                .flatMap(block -> block.kind().stream())
                .map(Name::text)
                .distinct()
                .flatMap(name -> KINDS.find(name).stream())
                .map(Primer::note)
                .collect(Collectors.joining());
        return "The Card:\n" + Prompts.data(abridged(text))
                + (notes.isEmpty() ? "" : "\n\nThe kinds that it names:" + notes);
    }

    /** A folded Card documents the facts that it has, but not what it means to leave an optional one out. */
    private static String note(Kind kind) {
        return "\n- " + kind.names().get(0) + ": " + kind.doc()
                + kind.lineage().get(0).facts().stream()
                        .filter(KindSyntax.Entry::optional)
                        .map(fact -> "\n  optional " + fact.name() + ": " + fact.doc())
                        .collect(Collectors.joining());
    }

    private static String abridged(String text) {
        return LONG_LIST
                .matcher(text)
                .replaceAll(list -> Matcher.quoteReplacement(
                        "[" + list.group(1) + " (many more), " + list.group(2).strip() + "]"));
    }
}
