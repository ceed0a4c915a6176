package org.detsyn.card.dsl.internal.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.load.Catalog;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Spelling;

/** Names are unique where they must be, and the kinds and elements that blocks name exist and fit. */
public final class NameChecks {
    private final Kinds kinds;
    private final Reporter reporter;

    public NameChecks(Kinds kinds, Reporter reporter) {
        this.kinds = kinds;
        this.reporter = reporter;
    }

    /** Models are told apart by what they are for, since synthesis writes one standard model for several mechanisms. */
    public void checkUnique(Catalog catalog) {
        for (Category category : List.of(Category.CARRIER, Category.CLIENT, Category.REQUEST)) {
            unique(
                    catalog.all(category).stream().map(BlockSyntax::name).toList(),
                    new HashMap<>(),
                    Code.DUPLICATE_NAME);
        }
    }

    public void check(BlockSyntax top) {
        Map<String, Name> parts = new HashMap<>();
        unique(partNames(top), parts, Code.DUPLICATE_NAME);
        for (BlockSyntax variant : top.parts(Category.VARIANT)) {
            reporter.spend(parts.size(), variant.name().position());
            unique(partNames(variant), new HashMap<>(parts), Code.DUPLICATE_NAME);
        }
        Map<String, BlockSyntax> elements = byName(top.parts(Category.ELEMENT));
        Map<String, BlockSyntax> regimes = byName(top.parts(Category.REGIME));
        top.withDescendants().forEach(block -> {
            unique(block.facts().stream().map(FactSyntax::name).toList(), new HashMap<>(), Code.DUPLICATE_FACT);
            block.kind().ifPresent(kind -> checkKind(kind, block, top));
            if (block.category() == Category.MECHANISM) {
                unique(block.targets(), new HashMap<>(), Code.DUPLICATE_NAME);
                block.targets().forEach(name -> resolve(name, Category.ELEMENT, elements, top));
            } else if (block.category() == Category.STATE) {
                block.targets().forEach(name -> resolve(name, Category.REGIME, regimes, top));
            }
        });
    }

    /** Reports a name that is none of these parts of a block. */
    public Optional<BlockSyntax> resolve(
            Name name, Category category, Map<String, BlockSyntax> parts, BlockSyntax top) {
        Optional<BlockSyntax> found = Optional.ofNullable(parts.get(name.text()));
        found.ifPresentOrElse(
                part -> reporter.use(name.position(), part.name().position()),
                () -> reporter.report(Code.UNKNOWN_NAME.unknown(
                        name.position(),
                        name.text(),
                        parts.keySet(),
                        top.title() + " has no " + category.keyword() + " '" + name + "'",
                        "it has " + Spelling.list(parts.keySet()))));
        return found;
    }

    public static Map<String, BlockSyntax> byName(List<BlockSyntax> blocks) {
        return blocks.stream()
                .collect(Collectors.toMap(
                        block -> block.name().text(), block -> block, (first, second) -> first, LinkedHashMap::new));
    }

    private static List<Name> partNames(BlockSyntax block) {
        return block.parts().stream().map(BlockSyntax::name).toList();
    }

    private void unique(List<Name> names, Map<String, Name> seen, Code code) {
        for (Name name : names) {
            Name earlier = seen.putIfAbsent(name.text(), name);
            if (earlier != null) {
                reporter.report(
                        code,
                        name.position(),
                        "'" + name.text().replace(FactSyntax.REQUIRE, "require ") + "' is already at "
                                + earlier.position() + "; remove or rename one of them");
            }
        }
    }

    private void checkKind(Name name, BlockSyntax block, BlockSyntax top) {
        Category category = block.category();
        Kind kind = kinds.find(name.text()).orElse(null);
        if (kind == null) {
            List<String> known = kinds.namesOf(category);
            reporter.report(Code.UNKNOWN_KIND.unknown(
                    name.position(),
                    name.text(),
                    known,
                    "there is no kind '" + name + "'",
                    "declare it, or use one of the kinds of " + category.keyword() + ": " + Spelling.list(known)));
            return;
        }
        reporter.use(name.position(), kind.lineage().get(0).name().position());
        if (kind.category() != category) {
            reporter.report(
                    Code.WRONG_KIND,
                    name.position(),
                    name + " is a kind of " + kind.category().keyword() + "; the kinds of " + category.keyword()
                            + " are: " + Spelling.list(kinds.namesOf(category)));
        } else if (category == Category.QUEUE
                && !Reporter.isLibrary(
                        kind.lineage().get(kind.lineage().size() - 1).name().position())) {
            reporter.report(
                    Code.WRONG_KIND,
                    name.position(),
                    "the kernel does not know the queue " + name + "; extend Slotted or Shared");
        }
        boolean carrierIsKnown = top.kind()
                .map(carrier -> kinds.find(carrier.text()).isPresent())
                .orElse(true);
        kind.carrier()
                .map(Name::text)
                .filter(needed -> carrierIsKnown
                        && !needed.equals("Carrier")
                        && !kinds.of(top).names().contains(needed))
                .ifPresent(needed -> reporter.report(
                        Code.WRONG_KIND,
                        name.position(),
                        name + " is a mechanism of " + needed + ", and " + top.title()
                                + " is not one; change either kind"));
    }
}
