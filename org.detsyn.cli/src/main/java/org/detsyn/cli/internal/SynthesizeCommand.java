package org.detsyn.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.api.internal.Deliverables;
import org.detsyn.api.internal.Requests;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.Synthesis;
import org.detsyn.synthesis.internal.output.ResultJson;
import org.detsyn.synthesis.internal.output.Summary;
import org.detsyn.synthesis.internal.workflow.LibraryHandler;
import org.detsyn.synthesis.internal.workflow.Tools;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "synthesize",
        description = "Synthesizes a contract, with its report and its adapters.",
        footer = {"", "Example:", "  detsyn synthesize examples/fronthaul/request.card --set reach=4km"})
final class SynthesizeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A Card that holds a request.")
    private Path file;

    @Option(names = "--request", paramLabel = "NAME", description = "Which request, if the Card holds several.")
    private @Nullable String requestName;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: out/<request>).")
    private @Nullable Path out;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Overrides a fact or a requirement, as in Uplink.latency=200us. Repeat it for several.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--progress", description = "Print each step as a line on standard error.")
    private boolean progressLines;

    @Mixin
    private OracleOptions oracleOptions;

    @Override
    public Integer call() {
        Loaded loaded = Cards.load(file, overrides);
        loaded.diagnostics().forEach(problem -> err().println(problem.render()));
        if (loaded.hasErrors()) {
            return Exit.BAD_INPUT;
        }
        Request request = Requests.in(loaded, file, Optional.ofNullable(requestName));
        Path folder = out == null ? Path.of("out", request.name()) : out;
        Outcome outcome;
        try (Oracle oracle = oracleOptions.open();
                var progress = new Progress(err(), progressLines)) {
            outcome = Synthesis.of(request, new Tools(new LibraryHandler(request), oracle, progress));
            if (outcome.contract().isPresent()) {
                progress.accept("writing the report and the adapters");
                Deliverables.write(outcome, oracle, folder, Map.of());
            }
        }
        out().print(json ? ResultJson.of(outcome) : Summary.of(outcome));
        if (outcome.contract().isEmpty()) {
            return Exit.REFUSED;
        }
        if (!json) {
            out().println("\nWrote contract.json, model.card, report.html and adapters/ to " + folder);
        }
        return Exit.OK;
    }
}
