package org.detsyn.card.dsl.internal.kinds;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.KindSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;

/**
 * A kind with all that it inherits, from the kinds it extends and from the implicit kind of its category.
 *
 * @param lineage its own declaration and those that it extends, nearest first; empty for a block that names no kind
 * @param carrier for a mechanism, the kind of carrier that it needs
 */
public record Kind(
        Category category,
        List<KindSyntax> lineage,
        Optional<Name> carrier,
        Map<String, Declared> facts,
        List<FactSyntax> constraints) {
    public List<String> names() {
        return lineage.stream().map(kind -> kind.name().text()).toList();
    }

    /** The nearest doc comment in its lineage. */
    public String doc() {
        return lineage.stream()
                .map(KindSyntax::doc)
                .filter(doc -> !doc.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Whether its blocks may hold any facts, used or not. */
    public boolean isFreeForm() {
        return lineage.isEmpty() && (category.owner() == Category.CARRIER || category == Category.STATE);
    }
}
