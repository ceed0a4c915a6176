package org.detsyn.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.detsyn.api.internal.Requests;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which request a command works on. */
final class RequestOptions {
    @Parameters(paramLabel = "FILE", description = "A Card that holds a request.")
    private Path file;

    @Option(names = "--request", paramLabel = "NAME", description = "Which request, if the Card holds several.")
    private @Nullable String requestName;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Overrides a fact or a requirement, as in Uplink.latency=200us. Repeat it for several.")
    private List<String> overrides = new ArrayList<>();

    /** Prints the diagnostics. Empty if any is an error. */
    Optional<Request> load(PrintWriter err) {
        Loaded loaded = Cards.load(file, overrides);
        loaded.diagnostics().forEach(problem -> err.println(problem.render()));
        return loaded.hasErrors()
                ? Optional.empty()
                : Optional.of(Requests.in(loaded, file, Optional.ofNullable(requestName)));
    }
}
