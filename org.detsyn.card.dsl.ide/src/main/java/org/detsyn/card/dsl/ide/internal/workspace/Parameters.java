package org.detsyn.card.dsl.ide.internal.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.load.Registrations;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;

/** The registration parameters that a request gives defaults for. */
public final class Parameters {
    private Parameters() {}

    /**
     * A parameter as its carrier declares it.
     *
     * @param spellings the names under which a request may state it, the most specific first
     * @param name the shortest of them that no other parameter shares
     */
    public record Registered(String name, List<String> spellings, FactSyntax fact, Type type) {
        /** The lower and the upper end of its range, in Card syntax. */
        public List<String> ends() {
            return fact.operands().stream().map(CardWriter::expression).toList();
        }
    }

    public static List<Registered> of(Analysis analysis, List<BlockSyntax> carriers) {
        List<List<String>> all = carriers.stream()
                .flatMap(carrier -> Registrations.of(carrier).stream())
                .toList();
        Map<String, Registered> found = new LinkedHashMap<>();
        for (BlockSyntax carrier : carriers) {
            carrier.withDescendants()
                    .forEach(home -> home.facts().stream()
                            .filter(fact -> fact.role() == Fact.Role.REGISTRATION)
                            .forEach(fact -> {
                                List<String> spellings = Registrations.spellings(
                                        carrier, home, fact.name().text());
                                String name = shortest(spellings, all);
                                found.putIfAbsent(
                                        name, new Registered(name, spellings, fact, type(analysis, home, fact)));
                            }));
        }
        return List.copyOf(found.values());
    }

    private static String shortest(List<String> spellings, List<List<String>> all) {
        return spellings.stream()
                .filter(name ->
                        all.stream().filter(other -> other.contains(name)).count() == 1)
                .reduce((longer, shorter) -> shorter)
                .orElse(spellings.get(0));
    }

    private static Type type(Analysis analysis, BlockSyntax home, FactSyntax fact) {
        return Blocks.namespaces(analysis, home).stream()
                .flatMap(namespace -> namespace.cell(fact.name().text()).stream())
                .filter(Cell::isLinked)
                .map(Cell::type)
                .findFirst()
                .orElse(Type.UNKNOWN);
    }
}
