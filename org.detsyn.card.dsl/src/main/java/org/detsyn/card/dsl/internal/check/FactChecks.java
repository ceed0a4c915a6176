package org.detsyn.card.dsl.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Spelling;

/** A block states the facts that its kind needs, and no fact that would be ignored. */
public final class FactChecks {
    private final Kinds kinds;
    private final Reporter reporter;

    public FactChecks(Kinds kinds, Reporter reporter) {
        this.kinds = kinds;
        this.reporter = reporter;
    }

    /**
     * Checks a top-level block and its parts.
     *
     * @param mentioned whether something refers to a name
     * @param parameters the names that a request may give defaults for
     */
    public void check(BlockSyntax top, Predicate<String> mentioned, Set<String> parameters) {
        Set<String> shared = names(top);
        boolean hasVariants = !top.parts(Category.VARIANT).isEmpty();
        top.withDescendants().forEach(block -> {
            boolean variant = block.category() == Category.VARIANT;
            Kind kind = kinds.of(variant ? top : block);
            Set<String> own = names(block);
            reporter.spend(kind.facts().size(), block.name().position());
            for (FactSyntax fact : block.facts()) {
                String name = fact.name().text();
                Declared declared = kind.facts().get(name);
                if (declared != null) {
                    checkDeclared(fact, declared, block);
                } else if (fact.requirement().isEmpty()
                        && block.category() == Category.CLIENT
                        && isHiddenByDefault(name, block)) {
                    reporter.report(
                            Code.UNKNOWN_FACT,
                            fact.name().position(),
                            "the regimes do not inherit the client's '" + name
                                    + "'; it belongs in a regime, so state it in each");
                } else if (fact.requirement().isEmpty() && !parameters.contains(name) && !mentioned.test(name)) {
                    checkUndeclared(fact.name(), block, kind, own, parameters);
                }
            }
            if (!hasVariants || block.category() != Category.CARRIER) {
                checkMissing(block, kind, name -> own.contains(name) || (variant && shared.contains(name)));
            }
        });
    }

    /** A client's {@code jitter} looks as if it held for every regime, but one that lacks it would have none. */
    private boolean isHiddenByDefault(String name, BlockSyntax client) {
        return kinds.implicit(Category.REGIME).facts().containsKey(name)
                && client.parts(Category.REGIME).stream()
                        .anyMatch(regime -> regime.fact(name).isEmpty());
    }

    private static Set<String> names(BlockSyntax block) {
        return block.facts().stream().map(fact -> fact.name().text()).collect(Collectors.toSet());
    }

    private void checkDeclared(FactSyntax fact, Declared declared, BlockSyntax block) {
        if (fact.requirement().isEmpty()) {
            reporter.use(fact.name().position(), declared.name().position());
        }
        Category owner = block.category().owner();
        boolean mayVary = owner == Category.CLIENT && fact.name().text().equals("size") && block.category() != owner;
        if (fact.role() == Fact.Role.RANGE && !mayVary && (owner == Category.CARRIER || owner == Category.CLIENT)) {
            reporter.report(
                    Code.RANGE_AS_VALUE,
                    fact.name().position(),
                    "'" + fact.name() + "' needs one value, not a range; give its worst case"
                            + (owner == Category.CARRIER ? ", or make it a registration parameter or a control" : ""));
        }
    }

    private void checkUndeclared(Name name, BlockSyntax block, Kind kind, Set<String> stated, Set<String> parameters) {
        reporter.spend(kind.facts().size() + parameters.size(), name.position());
        List<String> known = Stream.concat(kind.facts().keySet().stream(), parameters.stream())
                .filter(candidate -> !candidate.startsWith(FactSyntax.REQUIRE) && !stated.contains(candidate))
                .toList();
        if (!kind.isFreeForm()) {
            reporter.report(Code.UNKNOWN_FACT.unknown(
                    name.position(),
                    name.text(),
                    known,
                    block.category() == Category.MODEL
                            ? "nothing in " + block.title() + " uses '" + name + "'"
                            : block.title() + " has no fact '" + name + "', and nothing refers to it",
                    advice(name.text(), block, known)));
            return;
        }
        Spelling.closest(name.text(), known)
                .ifPresent(meant -> reporter.report(Code.SUSPECT_FACT.at(
                        name.position(),
                        "nothing uses '" + name + "', so it is in no bound; did you mean '" + meant + "'?",
                        List.of(meant))));
        if (Stream.of(Category.ELEMENT, Category.LINK)
                .anyMatch(hop -> kinds.implicit(hop).facts().containsKey(name.text()))) {
            reporter.report(
                    Code.SUSPECT_FACT,
                    name.position(),
                    "nothing uses '" + name + "', so it is in no bound; " + advice(name.text(), block, known));
        }
    }

    private String advice(String name, BlockSyntax block, List<String> known) {
        Optional<Requirement.Attribute> attribute = Requirement.Attribute.named(name);
        if (attribute.isPresent() && block.category() == Category.REGIME) {
            return "write require " + name + " " + attribute.get().operator() + " VALUE";
        } else if (block.category() == Category.REQUEST) {
            return "a request may state " + Spelling.list(known) + "; change any other fact with --set";
        }
        return Arrays.stream(Category.values())
                .filter(category -> category.owner() == block.category().owner()
                        && kinds.implicit(category).facts().containsKey(name))
                .findFirst()
                .map(category -> "it belongs in " + category.withArticle())
                .orElse(
                        known.isEmpty() || block.category() == Category.MODEL
                                ? "use it or remove it"
                                : "remove it, or use one of: " + Spelling.list(known));
    }

    private void checkMissing(BlockSyntax block, Kind kind, Predicate<String> stated) {
        List<Declared> missing = kind.facts().values().stream()
                .filter(fact -> fact.isRequired() && !stated.test(fact.name().text()))
                .toList();
        if (!missing.isEmpty()) {
            String listed = Spelling.list(missing.stream()
                    .map(fact -> fact.name() + " (" + fact.type() + ")")
                    .toList());
            String external =
                    block.category().owner() == Category.CARRIER ? ", as 'external' if its value is not known" : "";
            reporter.report(Code.MISSING_FACT.at(
                    block.name().position(),
                    block.title() + " lacks " + listed + "; state " + (missing.size() == 1 ? "it" : "each") + external,
                    missing.stream().map(fact -> fact.name().text()).toList()));
        }
    }
}
