package org.detsyn.card.dsl.internal.load;

import java.util.List;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;

/** How a request names the registration parameters of a carrier. */
public final class Registrations {
    private Registrations() {}

    /** The names under which a request may give a default, the most specific first. */
    public static List<String> spellings(BlockSyntax carrier, BlockSyntax home, String fact) {
        boolean top = home.category() == Category.CARRIER || home.category() == Category.VARIANT;
        String qualified = top ? fact : home.name() + "." + fact;
        return Stream.of(carrier.name() + "." + qualified, qualified, fact)
                .distinct()
                .toList();
    }

    /** The spellings of each of a carrier's parameters. */
    public static List<List<String>> of(BlockSyntax carrier) {
        return carrier.withDescendants()
                .flatMap(home -> home.facts().stream()
                        .filter(fact -> fact.role() == Fact.Role.REGISTRATION)
                        .map(fact -> spellings(carrier, home, fact.name().text())))
                .distinct()
                .toList();
    }
}
