package org.detsyn.card.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.text.Position;

/**
 * A block of any category.
 *
 * @param targets the elements after {@code at}, the regime after {@code produces}, or what a model is {@code for}
 * @param position of the whole block
 */
public record BlockSyntax(
        Category category,
        Name name,
        String doc,
        Optional<Name> kind,
        List<Name> targets,
        List<FactSyntax> facts,
        List<BlockSyntax> parts,
        List<CarrySyntax> carries,
        Position position) {
    public List<BlockSyntax> parts(Category wanted) {
        return parts.stream().filter(part -> part.category == wanted).toList();
    }

    public Optional<FactSyntax> fact(String factName) {
        return facts.stream()
                .filter(fact -> fact.name().text().equals(factName))
                .findFirst();
    }

    /** This block and all within it. */
    public Stream<BlockSyntax> withDescendants() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(BlockSyntax::withDescendants));
    }

    public BlockSyntax with(List<FactSyntax> newFacts, List<BlockSyntax> newParts) {
        return new BlockSyntax(category, name, doc, kind, targets, newFacts, newParts, carries, position);
    }

    /** For messages: "element olt". */
    public String title() {
        return category == Category.ACTUATION ? "the actuation block" : category.keyword() + " " + name;
    }
}
