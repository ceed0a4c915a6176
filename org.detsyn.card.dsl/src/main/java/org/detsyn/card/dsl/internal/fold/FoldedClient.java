package org.detsyn.card.dsl.internal.fold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.check.ClientChecks;
import org.detsyn.card.dsl.internal.check.ValueChecks;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.plain.Client;
import org.detsyn.card.dsl.internal.plain.ClientChanges;
import org.detsyn.card.dsl.internal.plain.Regime;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.State;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;

/** A client whose blocks are linked and checked. */
record FoldedClient(Namespace cells, List<Regime> regimes, List<State> states) implements Client, FoldedBlock {
    static FoldedClient fold(BlockSyntax block, Session session) {
        Map<Boolean, List<FactSyntax>> facts = block.facts().stream()
                .collect(Collectors.partitioningBy(fact -> fact.requirement().isPresent()));
        Namespace client =
                session.namespace(block, session.kinds().of(block), facts.getOrDefault(false, List.of()), List.of());
        List<Namespace> regimes = new ArrayList<>();
        for (BlockSyntax regime : block.parts(Category.REGIME)) {
            // What the client requires holds for each regime that does not say otherwise.
            Stream<FactSyntax> shared = facts.getOrDefault(true, List.of()).stream()
                    .filter(fact -> regime.fact(fact.name().text()).isEmpty());
            Namespace cells = session.namespace(
                    regime,
                    session.kinds().of(regime),
                    Stream.concat(regime.facts().stream(), shared).toList(),
                    List.of(client));
            client.expose(regime.name().text(), cells);
            regimes.add(cells);
        }
        List<Namespace> states = block.parts(Category.STATE).stream()
                .flatMap(state -> state.targets().stream()
                        .flatMap(name -> client.part(name.text()).stream())
                        .map(regime -> session.namespace(state, regime.visible())))
                .toList();
        client.expose(block.name().text(), client);
        check(Stream.concat(Stream.of(client), regimes.stream()).toList(), states, session);
        return new FoldedClient(
                client,
                regimes.stream().map(FoldedClient::regime).toList(),
                states.stream().<State>map(FoldedState::new).toList());
    }

    private static void check(List<Namespace> declared, List<Namespace> states, Session session) {
        session.link(declared);
        session.link(states);
        session.blocks().addAll(declared);
        session.blocks().addAll(states);
        var values = new ValueChecks(session.reporter());
        var checks = new ClientChecks(session.reporter());
        checks.checkCommitments(declared.get(0));
        session.each(declared, "", values::check);
        session.each(declared, "", checks::checkDefinite);
        for (Namespace state : states) {
            values.check(state, Cell::isRange);
            checks.checkState(state, state.visible().get(1));
        }
    }

    private static Regime regime(Namespace cells) {
        Scope scope = cells.scope();
        return new Regime(
                cells.block().name().text(),
                cells.block().doc(),
                cells.block().name().position(),
                scope,
                Arrays.stream(Requirement.Attribute.values())
                        .filter(attribute -> scope.has(attribute.factName()))
                        .map(attribute -> new Requirement(attribute, scope))
                        .toList());
    }

    @Override
    public Scope scope() {
        return cells.scope();
    }

    /** The client's own block, and then its regimes. */
    List<Namespace> declaration() {
        return Stream.concat(Stream.of(cells), regimes.stream().map(regime -> Namespace.of(regime.scope())))
                .toList();
    }

    @Override
    public String text() {
        var printer = new Printer();
        printer.kinds(declaration().stream().map(Namespace::kind).toList(), name -> Optional.empty());
        printer.client(this, ClientChanges.NONE);
        return printer.text();
    }
}
