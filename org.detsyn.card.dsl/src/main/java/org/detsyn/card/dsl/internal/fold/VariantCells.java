package org.detsyn.card.dsl.internal.fold;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;

/** The linked blocks of one variant of a carrier. */
record VariantCells(Namespace variant, List<Namespace> path, List<Namespace> mechanisms) {
    static List<VariantCells> of(BlockSyntax carrier, Session session) {
        List<BlockSyntax> variants = carrier.parts(Category.VARIANT);
        return variants.isEmpty()
                ? List.of(link(carrier, carrier, carrier.facts(), carrier.parts(), session))
                : variants.stream()
                        .map(variant -> link(
                                carrier,
                                variant,
                                both(carrier.facts(), variant.facts()),
                                both(carrier.parts(), variant.parts(Category.MECHANISM)),
                                session))
                        .toList();
    }

    private static VariantCells link(
            BlockSyntax carrier, BlockSyntax block, List<FactSyntax> facts, List<BlockSyntax> parts, Session session) {
        session.reporter().spend(parts.size(), block.name().position());
        Namespace variant = session.namespace(block, session.kinds().of(carrier), facts, List.of());
        List<Namespace> path = new ArrayList<>();
        List<Namespace> mechanisms = new ArrayList<>();
        for (BlockSyntax part : parts) {
            if (part.category() != Category.VARIANT && Category.CARRIER.parts().contains(part.category())) {
                Namespace namespace = session.namespace(part, List.of(variant));
                variant.expose(part.name().text(), namespace);
                (part.category() == Category.MECHANISM ? mechanisms : path).add(namespace);
            }
        }
        variant.expose(carrier.name().text(), variant);
        var cells = new VariantCells(variant, path, mechanisms);
        session.link(cells.all());
        return cells;
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    List<Namespace> all() {
        return both(List.of(variant), both(path, mechanisms));
    }

    List<Cell> parameters() {
        return all().stream()
                .flatMap(block -> block.cells().stream())
                .filter(cell -> cell.is(Fact.Role.REGISTRATION))
                .toList();
    }

    /** The stretch between two places on the path, both included, with the mechanisms that queue on it. */
    VariantCells cut(int first, int last) {
        var stretch = new VariantCells(variant, path.subList(first, last + 1), mechanisms);
        Map<String, Integer> places = stretch.places();
        return new VariantCells(
                variant,
                stretch.path,
                mechanisms.stream()
                        .filter(mechanism -> !at(mechanism, places).isEmpty())
                        .toList());
    }

    /** The index on the path of each element. */
    Map<String, Integer> places() {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < path.size(); i++) {
            if (path.get(i).block().category() == Category.ELEMENT) {
                places.putIfAbsent(path.get(i).block().name().text(), i);
            }
        }
        return places;
    }

    /** Those of the places at which a mechanism queues, in path order. */
    static List<String> at(Namespace mechanism, Map<String, Integer> places) {
        return mechanism.block().targets().stream()
                .map(Name::text)
                .filter(places::containsKey)
                .distinct()
                .sorted(Comparator.comparing(name -> places.getOrDefault(name, 0)))
                .toList();
    }

    /** For messages; empty if the carrier has no variants. */
    String context() {
        return variant.block().category() == Category.VARIANT
                ? "in " + variant.block().title()
                : "";
    }
}
