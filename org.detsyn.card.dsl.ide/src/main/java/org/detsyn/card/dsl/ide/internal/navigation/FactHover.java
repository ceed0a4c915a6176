package org.detsyn.card.dsl.ide.internal.navigation;

import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Markdown;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.eval.Probe;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.eclipse.lsp4j.MarkupContent;

/** A fact's type, its value in each variant, and the provenance that it rests on. */
final class FactHover {
    private static final int LISTED_ITEMS = 6;
    private static final int LISTED_SOURCES = 16;

    private FactHover() {}

    static Optional<MarkupContent> of(Analysis analysis, Word word) {
        List<Cell> cells = cells(analysis, word);
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        Cell first = cells.get(0);
        String name = first.key().replace(FactSyntax.REQUIRE, "require ");
        List<String> sources = sources(cells);
        return Optional.of(Markdown.of(
                Markdown.code(name + " : " + first.type()),
                Markdown.text(first.doc()),
                values(cells),
                sources.isEmpty() ? "" : "Rests on:\n" + Markdown.list(sources)));
    }

    /** The fact that a word states or means, as each variant has it. */
    private static List<Cell> cells(Analysis analysis, Word word) {
        Position position = word.position();
        boolean refers = word.role() == Word.Role.REFERENCE;
        Set<Links.Place> meant = (refers ? new Links(List.of(analysis)).declarationsOf(position) : List.of(position))
                .stream().map(Links.Place::of).collect(Collectors.toSet());
        Stream<Cell> cells = analysis.blocks().stream()
                .flatMap(block -> block.cells().stream())
                .filter(Cell::isLinked);
        // A kind's default stands in every block of that kind, so a reference is followed from the facts that hold it.
        Stream<Cell> candidates =
                refers ? cells.filter(cell -> holds(cell, position)).flatMap(cell -> cell.reads().stream()) : cells;
        return candidates
                .filter(cell -> meant.contains(Links.Place.of(last(cell.position()))))
                .distinct()
                .toList();
    }

    private static Position last(Position name) {
        return Word.segments(name).stream().reduce((earlier, later) -> later).orElse(name);
    }

    private static boolean holds(Cell cell, Position word) {
        return cell.isPresent()
                && cell.syntax().position().file().equals(word.file())
                && Ranges.touches(cell.syntax().position(), word.offset());
    }

    private static String values(List<Cell> cells) {
        Map<String, Set<String>> contexts = new LinkedHashMap<>();
        cells.forEach(cell -> contexts.computeIfAbsent(value(cell), first -> new LinkedHashSet<>())
                .add(context(cell)));
        if (contexts.size() == 1) {
            return "**" + Markdown.text(value(cells.get(0))) + "**";
        }
        return Markdown.list(contexts.entrySet().stream()
                .map(value -> Markdown.text(String.join("; ", value.getValue())) + ": **"
                        + Markdown.text(value.getKey()) + "**")
                .toList());
    }

    /** What tells one copy of a fact from another: the variant, and in a model the mechanism and the element. */
    private static String context(Cell cell) {
        Set<Category> telling = cell.home().block().category().owner() == Category.MODEL
                ? EnumSet.of(Category.ELEMENT, Category.MECHANISM, Category.VARIANT, Category.CARRIER)
                : EnumSet.of(Category.REGIME, Category.VARIANT, Category.CARRIER);
        return cell.home().visible().stream()
                .map(Namespace::block)
                .filter(block -> telling.contains(block.category()))
                .map(block -> block.name().text())
                .collect(Collectors.joining(" in "));
    }

    private static String value(Cell cell) {
        if (!cell.isPresent()) {
            return "not stated";
        } else if (cell.is(Fact.Role.EXTERNAL)) {
            return isStandIn(cell) ? "given by the client" : "external: not supplied";
        }
        var reporter = new Reporter();
        Set<Cell> read = Cell.withAllRead(cell.reads());
        return reporter.run(() -> evaluate(cell, read, reporter), Optional::<String>empty)
                .orElseGet(() -> {
                    String open = names(read, other -> other.isRange() || other.is(Fact.Role.EXTERNAL));
                    return open.isEmpty() ? "no value until its error is mended" : "depends on " + open;
                });
    }

    private static Optional<String> evaluate(Cell cell, Set<Cell> read, Reporter reporter) {
        var unbound = new Probe(Probe.Corner.UNBOUND, reporter);
        if (cell.isRange()) {
            return unbound.range(cell).map(range -> show(range.low()) + " .. " + show(range.high()));
        }
        Optional<String> fixed = unbound.value(cell).map(FactHover::show);
        if (fixed.isPresent() || read.stream().anyMatch(other -> other.is(Fact.Role.CONTROL))) {
            return fixed;
        }
        String varied = names(read, Cell::isRange);
        return new Probe(Probe.Corner.LOW, reporter)
                .value(cell)
                .flatMap(low -> new Probe(Probe.Corner.HIGH, reporter)
                        .value(cell)
                        .map(high -> show(low) + " at the least " + varied + ", " + show(high) + " at the greatest"));
    }

    private static String names(Set<Cell> cells, Predicate<Cell> wanted) {
        return cells.stream().filter(wanted).map(Cell::key).distinct().collect(Collectors.joining(", "));
    }

    private static String show(Value value) {
        if (value instanceof Value.Items list) {
            int count = list.items().size();
            return list.items().stream()
                    .limit(LISTED_ITEMS)
                    .map(FactHover::show)
                    .collect(
                            Collectors.joining(", ", "[", count > LISTED_ITEMS ? ", ...] (" + count + " items)" : "]"));
        }
        return value instanceof Value.Scalar scalar ? show(scalar.quantity()) : value.toString();
    }

    /** Exactly, unless no decimal can. */
    private static String show(Quantity quantity) {
        String exact = Quantities.exact(quantity);
        return exact.contains(" / ") ? "\u2248 " + Quantities.readable(quantity, RoundingMode.HALF_EVEN) : exact;
    }

    private static List<String> sources(List<Cell> cells) {
        List<String> sources = Cell.withAllRead(cells).stream()
                .filter(cell -> cell.provenance().isPresent() || (cell.is(Fact.Role.EXTERNAL) && !isStandIn(cell)))
                .map(cell -> Markdown.text(cell.name().replace(FactSyntax.REQUIRE, "") + " "
                        + cell.provenance().map(Provenance::toString).orElse("external")
                        + (cell.isDefault() ? ", its kind's default" : "")))
                .distinct()
                .toList();
        return sources.size() <= LISTED_SOURCES
                ? sources
                : Stream.concat(
                                sources.stream().limit(LISTED_SOURCES),
                                Stream.of("and " + (sources.size() - LISTED_SOURCES) + " more"))
                        .toList();
    }

    /** A model is checked without a client, against a regime whose facts have no values. */
    private static boolean isStandIn(Cell cell) {
        return Reporter.isLibrary(cell.home().block().position());
    }
}
