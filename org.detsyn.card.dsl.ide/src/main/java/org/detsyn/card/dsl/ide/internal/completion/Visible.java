package org.detsyn.card.dsl.ide.internal.completion;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.workspace.Blocks;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.eclipse.lsp4j.CompletionItemKind;

/** The facts that an expression at the cursor can name. */
final class Visible {
    private final Caret caret;
    private final Map<String, Entry> facts = new LinkedHashMap<>();

    private record Entry(Type type, String doc) {}

    Visible(Caret caret) {
        this.caret = caret;
        List<Namespace> namespaces = caret.block()
                .map(block -> Blocks.namespaces(caret.analysis(), block))
                .orElse(List.of());
        namespaces.forEach(this::add);
        if (caret.isInKind()) {
            addKind(caret.analysis().kinds().find(caret.parent().word(1)));
        } else if (namespaces.isEmpty() && caret.isWithin(Category.MODEL)) {
            addForUnappliedModel();
        }
        // In a model, lineRate = lineRate means the carrier's. Elsewhere it would be a cycle.
        if (!caret.isWithin(Category.MODEL)) {
            caret.statement().stated().ifPresent(facts::remove);
        }
    }

    Type typeOf(String name) {
        return facts.getOrDefault(name, new Entry(Type.UNKNOWN, "")).type();
    }

    /** Those of the wanted type first. */
    Stream<Proposal> proposals(Type wanted) {
        return facts.entrySet().stream()
                .sorted(Comparator.comparing(
                        fact -> !wanted.admits(fact.getValue().type())))
                .map(fact -> Proposal.word(
                        fact.getKey(),
                        CompletionItemKind.Field,
                        fact.getValue().type().toString(),
                        fact.getValue().doc()));
    }

    private void add(Namespace namespace) {
        namespace.visible().forEach(outer -> outer.cells().forEach(cell -> add(cell.key(), cell)));
        for (String qualified : namespace.names(true)) {
            int dot = qualified.indexOf('.');
            namespace
                    .part(qualified.substring(0, dot))
                    .filter(part -> !namespace.visible().contains(part))
                    .flatMap(part -> part.cell(qualified.substring(dot + 1)))
                    .ifPresent(cell -> add(qualified, cell));
        }
    }

    private void add(String name, Cell cell) {
        if (cell.isPresent() && !name.contains(FactSyntax.REQUIRE)) {
            facts.putIfAbsent(name, new Entry(cell.isLinked() ? cell.type() : Type.UNKNOWN, cell.doc()));
        }
    }

    /** With no carrier in view, the kinds still tell what there will be. */
    private void addForUnappliedModel() {
        Kinds kinds = caret.analysis().kinds();
        caret.blocks().stream()
                .flatMap(block -> block.facts().stream())
                .forEach(fact -> facts.putIfAbsent(fact.name().text(), new Entry(Type.UNKNOWN, fact.doc())));
        Optional<Kind> mechanism = caret.top()
                .flatMap(model -> model.targets().stream().findFirst())
                .flatMap(target -> kinds.find(target.text()));
        addKind(mechanism);
        addKind(mechanism.flatMap(Kind::carrier).flatMap(carrier -> kinds.find(carrier.text())));
        addKind(Optional.of(kinds.implicit(Category.REGIME)));
    }

    private void addKind(Optional<Kind> kind) {
        kind.stream()
                .flatMap(found -> found.facts().values().stream())
                .filter(fact -> !fact.name().text().startsWith(FactSyntax.REQUIRE))
                .forEach(fact -> facts.putIfAbsent(fact.name().text(), new Entry(fact.type(), fact.doc())));
    }
}
