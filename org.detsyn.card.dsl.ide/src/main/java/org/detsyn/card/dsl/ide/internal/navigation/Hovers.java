package org.detsyn.card.dsl.ide.internal.navigation;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.ide.internal.text.Markdown;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.ide.internal.workspace.Blocks;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.detsyn.card.dsl.internal.eval.Builtin;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Units;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;

/** Explains the word under the pointer. */
public final class Hovers {
    private final Workspace workspace;

    public Hovers(Workspace workspace) {
        this.workspace = workspace;
    }

    public Optional<Hover> at(String name, int offset) {
        return Word.at(workspace.readable(name).files().get(0), offset)
                .flatMap(word -> explain(name, word).map(content -> new Hover(content, Ranges.of(word.position()))));
    }

    private Optional<MarkupContent> explain(String name, Word word) {
        Analysis own = workspace.readable(name);
        String text = word.position().text();
        return switch (word.role()) {
            case KIND -> own.kinds().find(text).map(kind -> kind(text, kind));
            case BLOCK, QUALIFIER -> block(own, word.position());
            case FUNCTION ->
                Builtin.functions().stream()
                        .filter(function -> function.label().equals(text))
                        .findFirst()
                        .map(function ->
                                Markdown.of(Markdown.code(function.signature()), Markdown.text(function.doc())));
            case UNIT ->
                Units.find(text)
                        .map(one -> Markdown.of(Markdown.text(
                                text + " is a unit of " + one.dimension().name() + ": 1000 " + text + " = "
                                        + Quantities.exact(one.times(Quantity.of(1000))) + ".")));
            case TYPE -> Optional.empty();
            // A model in a file of its own gets its values only where it is imported.
            case FACT, PARAMETER, REFERENCE, REQUIREMENT ->
                FactHover.of(own, word)
                        .or(() -> workspace.withImporters(name).stream()
                                .skip(1)
                                .flatMap(importer -> FactHover.of(workspace.readable(importer), word).stream())
                                .findFirst())
                        .or(() -> declared(own, word.position()));
        };
    }

    private static MarkupContent kind(String name, Kind kind) {
        List<String> facts = kind.facts().values().stream()
                .map(fact -> Markdown.text(signature(fact)) + (fact.isRequired() ? " (required)" : ""))
                .toList();
        return Markdown.of(
                Markdown.code("kind " + name + " : " + kind.category().keyword()),
                Markdown.text(kind.doc()),
                Markdown.list(facts));
    }

    private static String signature(Declared fact) {
        return (fact.optional() ? "optional " : "") + fact.name() + " : " + fact.type();
    }

    /** In a kind's own text. */
    private static Optional<MarkupContent> declared(Analysis analysis, Position word) {
        return analysis.kinds().all().values().stream()
                .flatMap(kind -> kind.facts().values().stream())
                .filter(fact -> fact.name().position().equals(word))
                .findFirst()
                .map(fact -> Markdown.of(Markdown.code(signature(fact)), Markdown.text(fact.doc())));
    }

    private static Optional<MarkupContent> block(Analysis analysis, Position word) {
        List<Position> meant = new Links(List.of(analysis)).declarationsOf(word);
        Position name = meant.isEmpty() ? word : meant.get(0);
        return Blocks.around(analysis, name.file(), name.offset()).stream()
                .filter(block -> block.name().position().equals(name))
                .findFirst()
                .map(block -> Markdown.of(
                        Markdown.code(block.title()
                                + block.kind().map(kind -> " : " + kind).orElse("")),
                        Markdown.text(
                                block.doc().isEmpty()
                                        ? analysis.kinds().of(block).doc()
                                        : block.doc())));
    }
}
