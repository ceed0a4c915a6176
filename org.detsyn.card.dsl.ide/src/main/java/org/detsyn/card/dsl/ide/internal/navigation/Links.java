package org.detsyn.card.dsl.ide.internal.navigation;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.workspace.Blocks;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;

/** Which word means which declaration, over one analysis or several. A word may mean another fact in each variant. */
final class Links {
    private final Map<Place, Position> positions = new HashMap<>();
    private final Map<Place, Set<Place>> declarations = new HashMap<>();
    private final Map<Place, Set<Place>> uses = new HashMap<>();

    /** A position that is equal in all analyses. */
    record Place(String file, int offset) {
        static Place of(Position position) {
            return new Place(position.file(), position.offset());
        }
    }

    Links(Collection<Analysis> analyses) {
        for (Analysis analysis : analyses) {
            // An import leads to the empty start of a file, and is no name.
            analysis.uses().stream()
                    .filter(use -> use.declaration().length() > 0)
                    .forEach(use -> add(use, analysis));
        }
    }

    List<Position> declarationsOf(Position word) {
        return sorted(declarations.getOrDefault(Place.of(word), Set.of()));
    }

    List<Position> usesOf(Position word) {
        return sorted(uses.getOrDefault(Place.of(word), Set.of()));
    }

    /** A word and all that are linked to it, directly or not, in either direction. It ends at words that are left out. */
    List<Position> connectedTo(Position word, Predicate<Position> included) {
        positions.putIfAbsent(Place.of(word), word);
        Set<Place> found = new HashSet<>(Set.of(Place.of(word)));
        Deque<Place> pending = new ArrayDeque<>(found);
        while (!pending.isEmpty()) {
            Place place = pending.remove();
            Stream.of(declarations, uses)
                    .flatMap(links -> links.getOrDefault(place, Set.of()).stream())
                    .filter(next -> included.test(position(next)) && found.add(next))
                    .forEach(pending::add);
        }
        return sorted(found);
    }

    /** Each link by its lines, which a rename must leave as they are. */
    List<String> shape() {
        return declarations.entrySet().stream()
                .flatMap(use -> use.getValue().stream().map(meant -> line(use.getKey()) + " " + line(meant)))
                .sorted()
                .toList();
    }

    private String line(Place place) {
        return place.file() + ":" + position(place).line();
    }

    private void add(Reporter.Use use, Analysis analysis) {
        List<Position> name = Word.segments(use.name());
        List<Position> declaration = Word.segments(use.declaration());
        if (name.isEmpty() || declaration.isEmpty()) {
            return;
        }
        link(name.get(name.size() - 1), declaration.get(declaration.size() - 1));
        for (Position qualifier : name.subList(0, name.size() - 1)) {
            qualified(qualifier, use, analysis)
                    .ifPresent(block -> link(qualifier, block.name().position()));
        }
    }

    /** A block around the fact or, if the fact is its kind's default, a part of a block around the use. */
    private static Optional<BlockSyntax> qualified(Position qualifier, Reporter.Use use, Analysis analysis) {
        Position fact = use.declaration();
        Stream<BlockSyntax> nearby = Stream.concat(
                        Blocks.around(analysis, qualifier.file(), qualifier.offset()).stream()
                                .limit(1),
                        Blocks.catalog(analysis).all(Category.CARRIER).stream())
                .flatMap(BlockSyntax::withDescendants);
        return Stream.concat(Blocks.around(analysis, fact.file(), fact.offset()).stream(), nearby)
                .filter(block -> block.name().text().equals(qualifier.text()))
                .findFirst();
    }

    private void link(Position use, Position declaration) {
        Place from = Place.of(use);
        Place to = Place.of(declaration);
        positions.putIfAbsent(from, use);
        positions.putIfAbsent(to, declaration);
        declarations.computeIfAbsent(from, first -> new HashSet<>()).add(to);
        uses.computeIfAbsent(to, first -> new HashSet<>()).add(from);
    }

    private Position position(Place place) {
        return Objects.requireNonNull(positions.get(place));
    }

    private List<Position> sorted(Set<Place> places) {
        return places.stream()
                .sorted(Comparator.comparing(Place::file).thenComparing(Place::offset))
                .map(this::position)
                .toList();
    }
}
