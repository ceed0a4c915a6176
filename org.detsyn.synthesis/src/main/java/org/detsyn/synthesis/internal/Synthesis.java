package org.detsyn.synthesis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.chain.Chain;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.workflow.FoldDeclaration;
import org.detsyn.synthesis.internal.workflow.LibraryHandler;
import org.detsyn.synthesis.internal.workflow.Segment;
import org.detsyn.synthesis.internal.workflow.Tools;
import org.detsyn.synthesis.internal.workflow.Verdicts;

/** From a folded request to a contract. Interrupting its thread ends it with a {@link CancellationException}. */
public final class Synthesis {
    private Synthesis() {}

    /** With the library handler and the built-in oracle. */
    public static Outcome of(Request request, Consumer<String> progress) {
        try (Oracle oracle = Oracle.builtIn()) {
            return of(request, new Tools(new LibraryHandler(request), oracle, progress));
        }
    }

    public static Outcome of(Request request, Tools tools) {
        List<Segment> segments = request.legs().stream()
                .map(leg -> Segment.walk(request, leg, tools))
                .toList();
        if (segments.size() > 1) {
            return new Chain(request, segments, tools).synthesize();
        }
        Verdicts verdicts = segments.get(0).decide(tools);
        Optional<Contract> contract = verdicts.boundary(Optional.empty())
                .map(boundary -> new Contract(
                        request.name(), List.of(boundary), List.of(), FoldDeclaration.states(request.client())));
        return new Outcome(
                request.name(), verdicts.problem().isDynamic(), List.of(verdicts), contract, Optional.empty());
    }
}
