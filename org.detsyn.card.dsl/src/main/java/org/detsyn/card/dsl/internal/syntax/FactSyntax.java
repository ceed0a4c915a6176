package org.detsyn.card.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.text.Position;

/**
 * A fact, or a requirement under the name {@code require.attribute}.
 *
 * @param operands the value, the two ends of a range, or nothing if it is external
 * @param position of the whole fact
 */
public record FactSyntax(
        Name name,
        String doc,
        Fact.Role role,
        List<Expr> operands,
        Optional<Provenance> provenance,
        Position position) {
    public static final String REQUIRE = "require.";

    public Optional<Requirement.Attribute> requirement() {
        return name.text().startsWith(REQUIRE) ? Requirement.Attribute.named(name.simple()) : Optional.empty();
    }

    public void walk(Consumer<Expr> visitor) {
        operands.forEach(operand -> operand.walk(visitor));
    }

    /** Adds the unqualified names that its expressions mention. */
    public void addMentions(Set<String> names) {
        walk(expr -> {
            if (expr instanceof Expr.Reference reference) {
                names.add(reference.name().simple());
            }
        });
    }

    /** The value or range, for a marker; the name if there is none. */
    public Position valuePosition() {
        if (operands.isEmpty()) {
            return name.position();
        }
        Position first = operands.get(0).position();
        return first.source()
                .at(first.offset(), operands.get(operands.size() - 1).position().end() - first.offset());
    }
}
