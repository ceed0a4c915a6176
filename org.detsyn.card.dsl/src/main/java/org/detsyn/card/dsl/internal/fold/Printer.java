package org.detsyn.card.dsl.internal.fold;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.parse.Formatter;
import org.detsyn.card.dsl.internal.plain.ClientChanges;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.kernel.internal.quantity.Quantity;

/** Writes folded blocks back as a Card that needs no import, and no default of the library. */
final class Printer {
    private final CardWriter writer = new CardWriter();

    String text() {
        return Formatter.format(writer.text());
    }

    /** The user's declarations behind these kinds, and behind the carriers that they are mechanisms of. */
    void kinds(List<Kind> used, Function<String, Optional<Kind>> byName) {
        Stream<Kind> carriers = used.stream()
                .flatMap(kind -> kind.lineage().stream())
                .flatMap(kind -> kind.carrier().map(Name::text).flatMap(byName).stream());
        Set<Name> written = new HashSet<>();
        Stream.concat(used.stream(), carriers)
                .flatMap(kind -> kind.lineage().stream())
                .filter(kind -> !Reporter.isLibrary(kind.name().position()) && written.add(kind.name()))
                .forEachOrdered(writer::kind);
    }

    void carrier(BlockSyntax carrier, Kinds kinds) {
        carrierBlock(carrier, kinds.of(carrier), kinds);
    }

    private void carrierBlock(BlockSyntax block, Kind kind, Kinds kinds) {
        writer.open(block);
        for (FactSyntax fact : block.facts()) {
            Declared declared = kind.facts().get(fact.name().text());
            writer.fact(fact, fact.doc().isEmpty() && declared != null ? declared.doc() : fact.doc());
        }
        List<BlockSyntax> variants = block.parts(Category.VARIANT);
        kind.facts().forEach((name, declared) -> {
            boolean stated = block.fact(name).isPresent()
                    || (!variants.isEmpty()
                            && variants.stream()
                                    .allMatch(variant -> variant.fact(name).isPresent()));
            if (!stated && block.category() != Category.VARIANT) {
                declared.preset().ifPresent(preset -> writer.fact(preset, declared.doc()));
            }
        });
        block.parts()
                .forEach(
                        part -> carrierBlock(part, part.category() == Category.VARIANT ? kind : kinds.of(part), kinds));
        writer.close();
    }

    void client(FoldedClient client, ClientChanges changes) {
        List<Namespace> blocks = client.declaration();
        Set<Cell> needed = neededBy(blocks, List.of());
        List<Cell> changed = blocks.stream()
                .flatMap(block -> block.cells().stream())
                .filter(cell -> changes.facts().containsKey(cell.name()))
                .toList();
        if (changed.size() != changes.facts().size()) {
            throw new IllegalArgumentException(
                    client.name() + " lacks some of " + changes.facts().keySet());
        }
        for (Namespace block : blocks) {
            writer.open(block.block());
            Optional<Map<Requirement.Attribute, Quantity>> required = Optional.ofNullable(
                            changes.requirements().get(block.block().name().text()))
                    .filter(unused -> !block.equals(client.cells()));
            for (Cell cell : block.cells()) {
                Optional<Requirement.Attribute> attribute = cell.key().startsWith(FactSyntax.REQUIRE)
                        ? Requirement.Attribute.named(cell.key().substring(FactSyntax.REQUIRE.length()))
                        : Optional.empty();
                boolean replaced = attribute.isPresent() && required.isPresent();
                Quantity value = replaced
                        ? required.get().get(attribute.get())
                        : changes.facts().get(cell.name());
                if (value != null) {
                    writer.fact(
                            cell.key(),
                            cell.doc(),
                            Fact.Role.VALUE,
                            value.toString(),
                            Optional.of(new Provenance("request", changes.source())));
                } else if (!replaced && needed.contains(cell)) {
                    fact(cell, changed.stream().anyMatch(cell::dependsOn));
                }
            }
            if (!block.equals(client.cells())) {
                writer.close();
            }
        }
        writer.close();
    }

    void request(Namespace request, String client, List<Leg> legs, List<Cell> presets) {
        writer.open(request.block());
        writer.line(
                "",
                legs.stream()
                        .map(leg -> leg.carrier().name() + " from " + leg.from() + " to " + leg.to())
                        .collect(Collectors.joining(" then ", "carry " + client + " over ", "")));
        Set<Cell> needed = neededBy(List.of(request), presets);
        request.cells().stream().filter(needed::contains).forEach(cell -> fact(cell, false));
        writer.close();
    }

    /** The facts that kinds declare or constrain, some others, and all that those rest on. */
    private static Set<Cell> neededBy(List<Namespace> blocks, List<Cell> others) {
        List<Cell> roots = new ArrayList<>(others);
        for (Namespace block : blocks) {
            block.cells().stream().filter(cell -> cell.declared().isPresent()).forEach(roots::add);
            roots.addAll(block.constraints());
        }
        return Cell.withAllRead(roots);
    }

    /** A fact that rests on a changed one is written as its value, so that it keeps that value. */
    private void fact(Cell cell, boolean asValue) {
        Scope scope = cell.home().scope();
        String value = !asValue
                ? CardWriter.value(cell.syntax())
                : (cell.isRange() ? scope.range(cell.key()) : scope.value(cell.key())).toString();
        writer.fact(
                cell.key(),
                cell.doc(),
                cell.syntax().role(),
                value,
                cell.syntax().provenance());
    }
}
