package org.detsyn.synthesis.internal.workflow;

import java.util.List;
import org.detsyn.card.dsl.internal.plain.Client;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Parameter;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.ClientState;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.model.Facts;
import org.detsyn.synthesis.internal.model.Flow;

/** Step 1: joins the client's declaration to a carrier. */
public final class FoldDeclaration {
    private static final Size LARGEST_ARRIVAL = Size.ofBytes(1L << 40);

    /** The oracle runs the changes between every two regimes. */
    private static final int MAX_DYNAMIC_REGIMES = 32;
    /** Regimes times mechanisms, over all variants. */
    private static final int MAX_TABLES = 2000;

    private FoldDeclaration() {}

    public static Problem into(Request request, Leg leg) {
        Client client = request.client();
        Scope scope = client.scope();
        List<Flow> flows = client.regimes().stream().map(Flow::of).toList();
        if (flows.isEmpty()) {
            throw new BadInputException(client.position() + ": " + client.name() + " declares no regime. Add one.");
        }
        flows.forEach(FoldDeclaration::checkSizes);
        var declaration = new Declaration(
                client.name(),
                client.doc(),
                scope.optional("lead").map(lead -> new Declaration.Commitments(lead.asTime(), scope.time("spacing"))),
                flows.stream().map(Flow::declared).toList(),
                Facts.of(client));
        var problem = new Problem(request, leg, declaration, flows);
        checkWork(problem);
        return problem;
    }

    /** What only the client's adapter gets to see. */
    public static List<ClientState> states(Client client) {
        return client.states().stream()
                .map(state -> new ClientState(
                        state.name(),
                        state.doc(),
                        state.regime(),
                        state.inputs().stream().map(FoldDeclaration::input).toList(),
                        state.size()))
                .toList();
    }

    private static void checkWork(Problem problem) {
        int regimes = problem.flows().size();
        if (problem.isDynamic() && regimes > MAX_DYNAMIC_REGIMES) {
            throw new BadInputException(problem.request().client().position()
                    + ": a client that announces changes may have " + MAX_DYNAMIC_REGIMES + " regimes, but this has "
                    + regimes + ". Merge those that differ only in size into one with a range.");
        }
        long tables = regimes
                * problem.carrier().variants().stream()
                        .mapToLong(variant -> variant.mechanisms().size())
                        .sum();
        if (tables > MAX_TABLES) {
            throw new BadInputException(
                    problem.leg().position() + ": regimes times mechanisms, over all variants, may be " + MAX_TABLES
                            + ", but is " + tables + ". Split the request.");
        }
    }

    private static void checkSizes(Flow flow) {
        if (flow.smallest().signum() <= 0
                || flow.largest().max(flow.declared().packet()).exceeds(LARGEST_ARRIVAL)) {
            throw new BadInputException(flow.source().position() + ": the size and packet of " + flow.name()
                    + " must lie between 1 B and " + Words.down(LARGEST_ARRIVAL) + ".");
        }
    }

    private static ClientState.Input input(Parameter input) {
        Range range = input.range();
        return new ClientState.Input(input.name(), input.fact().doc(), range.low(), range.high(), range.whole());
    }
}
