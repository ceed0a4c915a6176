package org.detsyn.card.dsl.internal.load;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;

/** The top-level blocks of a file and its imports. All of them see one another. */
public final class Catalog {
    private final List<BlockSyntax> blocks;
    private final Source root;
    private final Map<Category, Map<String, BlockSyntax>> byName = new EnumMap<>(Category.class);

    public Catalog(List<BlockSyntax> blocks, Source root) {
        this.blocks = List.copyOf(blocks);
        this.root = root;
        for (BlockSyntax block : blocks) {
            byName.computeIfAbsent(block.category(), category -> new LinkedHashMap<>())
                    .putIfAbsent(block.name().text(), block);
        }
    }

    public List<BlockSyntax> blocks() {
        return blocks;
    }

    public List<BlockSyntax> all(Category category) {
        return blocks.stream().filter(block -> block.category() == category).toList();
    }

    /** The root file's own or, if it has none, the imported ones. */
    public List<BlockSyntax> offered(Category category) {
        List<BlockSyntax> own = all(category).stream()
                .filter(block -> block.position().source().equals(root))
                .toList();
        return own.isEmpty() ? all(category) : own;
    }

    public Set<String> names(Category category) {
        return byName.getOrDefault(category, Map.of()).keySet();
    }

    /** The first of this name. */
    public Optional<BlockSyntax> find(Category category, String name) {
        return Optional.ofNullable(byName.getOrDefault(category, Map.of()).get(name));
    }

    /** As {@link #find}, and reports a name that is not there. */
    public Optional<BlockSyntax> resolve(Category category, Name name, Reporter reporter) {
        Optional<BlockSyntax> found = find(category, name.text());
        found.ifPresentOrElse(
                block -> reporter.use(name.position(), block.name().position()),
                () -> reporter.report(Code.UNKNOWN_NAME.unknown(
                        name.position(),
                        name.text(),
                        names(category),
                        "there is no " + category.keyword() + " '" + name + "'",
                        "declare it, or import its file")));
        return found;
    }

    /** The carriers that a request names, as far as they exist. */
    public List<BlockSyntax> carriersOf(BlockSyntax request) {
        return request.carries().stream()
                .flatMap(carry -> carry.legs().stream())
                .map(leg -> leg.carrier().text())
                .distinct()
                .flatMap(name -> find(Category.CARRIER, name).stream())
                .toList();
    }

    /** With one block, at any depth, changed. */
    Catalog edit(Position block, UnaryOperator<List<FactSyntax>> facts) {
        return new Catalog(blocks.stream().map(top -> edit(top, block, facts)).toList(), root);
    }

    private static BlockSyntax edit(BlockSyntax block, Position target, UnaryOperator<List<FactSyntax>> facts) {
        return block.position().equals(target)
                ? block.with(facts.apply(block.facts()), block.parts())
                : block.with(
                        block.facts(),
                        block.parts().stream()
                                .map(part -> edit(part, target, facts))
                                .toList());
    }
}
