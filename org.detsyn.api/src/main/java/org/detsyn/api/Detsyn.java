package org.detsyn.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.api.internal.Requests;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.generator.internal.adapters.Adapters;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.Handler;
import org.detsyn.synthesis.internal.Synthesis;
import org.detsyn.synthesis.internal.contract.ContractJson;
import org.detsyn.synthesis.internal.output.OutputFolder;
import org.detsyn.synthesis.internal.workflow.LibraryHandler;
import org.detsyn.synthesis.internal.workflow.Tools;

/**
 * Synthesizes contracts from Cards, and adapters from contracts. It is immutable: each {@code with} returns a copy.
 *
 * <p>Input that cannot be used throws {@link DetsynException}. Interrupting the thread ends a synthesis with a {@link
 * CancellationException}.
 */
public final class Detsyn {
    private final List<String> overrides;
    private final Optional<Handler> handler;
    private final Oracle oracle;

    private Detsyn(List<String> overrides, Optional<Handler> handler, Oracle oracle) {
        this.overrides = overrides;
        this.handler = handler;
        this.oracle = oracle;
    }

    /** With the library's models and the built-in oracle. */
    public static Detsyn create() {
        return new Detsyn(List.of(), Optional.empty(), Oracle.builtIn());
    }

    /** Overrides a fact or a requirement, as {@code --set} does. The value is in Card syntax. */
    public Detsyn withFact(String name, String value) {
        return new Detsyn(
                Stream.concat(overrides.stream(), Stream.of(name + "=" + value)).toList(), handler, oracle);
    }

    public Detsyn withHandler(Handler other) {
        return new Detsyn(overrides, Optional.of(other), oracle);
    }

    /** The caller closes it. */
    public Detsyn withOracle(Oracle other) {
        return new Detsyn(overrides, handler, other);
    }

    /** Synthesizes the one request of a Card file. That no contract exists is a result, not an exception. */
    public Result synthesize(Path card) {
        return DetsynException.translating(() -> {
            Request request = Requests.in(Cards.load(card, overrides), card, Optional.empty());
            return new Result(
                    Synthesis.of(
                            request,
                            new Tools(handler.orElseGet(() -> new LibraryHandler(request)), oracle, step -> {})),
                    oracle);
        });
    }

    /** Writes the adapters of a stored contract, as a Maven project with this root package. */
    public void generate(Path contract, Path folder, String packageName) {
        DetsynException.translating(() -> {
            new OutputFolder(folder, Adapters.generate(ContractJson.read(contract), Optional.of(packageName))).write();
            return folder;
        });
    }
}
