package org.detsyn.card.dsl.ide.internal.workspace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Units;

/** What the value of a fact must be. */
public final class Expected {
    private Expected() {}

    /** For a fact of the innermost of some nested blocks; unknown if nothing declares it. */
    public static Type typeOf(String fact, Analysis analysis, List<BlockSyntax> nested) {
        if (nested.isEmpty()) {
            return Type.UNKNOWN;
        } else if (fact.startsWith(FactSyntax.REQUIRE)) {
            return Requirement.Attribute.named(fact.substring(FactSyntax.REQUIRE.length()))
                    .map(attribute -> Type.scalar(attribute.dimension()))
                    .orElse(Type.UNKNOWN);
        }
        Optional<Type> declared = Optional.ofNullable(
                        Blocks.kind(analysis, nested).facts().get(fact))
                .map(Declared::type);
        return declared.or(() -> Parameters.of(
                                analysis, Blocks.catalog(analysis).carriersOf(nested.get(0)))
                        .stream()
                        .filter(parameter -> parameter.spellings().contains(fact))
                        .map(Parameters.Registered::type)
                        .findFirst())
                .orElse(Type.UNKNOWN);
    }

    /** Where any dimension will do. */
    public static List<String> everydayUnits() {
        return Stream.of(
                        Dimension.TIME,
                        Dimension.SIZE,
                        Dimension.RATE,
                        Dimension.FREQUENCY,
                        Dimension.LENGTH,
                        Dimension.TIME.dividedBy(Dimension.LENGTH),
                        Dimension.NONE)
                .flatMap(dimension -> Units.of(dimension).stream())
                .toList();
    }
}
