package org.detsyn.cli.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.detsyn.api.internal.Deliverables;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.llm.internal.LlmSession;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.Handler;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.Synthesis;
import org.detsyn.synthesis.internal.output.OutputFolder;
import org.detsyn.synthesis.internal.output.ResultJson;
import org.detsyn.synthesis.internal.output.Summary;
import org.detsyn.synthesis.internal.workflow.LibraryHandler;
import org.detsyn.synthesis.internal.workflow.Tools;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "synthesize",
        description = "Synthesizes a contract, with its report and its adapters.",
        footer = {"", "Example:", "  detsyn synthesize examples/fronthaul/request.card --set reach=4km"})
final class SynthesizeCommand extends Subcommand {
    @Mixin
    private RequestOptions requestOptions;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: out/<request>).")
    private @Nullable Path out;

    @Option(names = "--handler", paramLabel = "library|llm", description = "Who writes the models (default: library).")
    private @Nullable String handler;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--progress", description = "Print each step as a line on standard error.")
    private boolean progressLines;

    @Mixin
    private OracleOptions oracleOptions;

    @Mixin
    private LlmOptions llmOptions;

    @Override
    public Integer call() {
        boolean useLlm = llmOptions.isChosenBy(handler);
        Request request = requestOptions.load(err()).orElse(null);
        if (request == null) {
            return Exit.BAD_INPUT;
        }
        Path folder = out == null ? Path.of("out", request.name()) : out;
        return useLlm ? withLlm(request, folder) : synthesize(request, new LibraryHandler(request), folder, Map::of);
    }

    private int withLlm(Request request, Path folder) {
        try (LlmSession session = llmOptions.open()) {
            Supplier<Map<String, String>> transcript = () ->
                    Map.of(session.transcript().name(), session.transcript().text());
            int status = Exit.EXTERNAL_FAILURE;
            try {
                status = synthesize(request, session.handler(), folder, transcript);
                return status;
            } finally {
                (json ? err() : out()).println(session.usage());
                if (status != Exit.OK) {
                    keepApart(folder.resolve("failed"), transcript.get());
                }
            }
        }
    }

    /** The transcript of a failed run must not replace the one that belongs to an earlier contract. */
    private void keepApart(Path folder, Map<String, String> transcript) {
        try {
            new OutputFolder(folder, transcript).write();
            err().println("The transcript is in " + folder);
        } catch (BadInputException unwritable) {
            err().println("warning: the transcript is lost: " + unwritable.getMessage());
        }
    }

    private int synthesize(Request request, Handler chosen, Path folder, Supplier<Map<String, String>> extras) {
        Outcome outcome;
        try (Oracle oracle = oracleOptions.open();
                var progress = new Progress(err(), progressLines)) {
            outcome = Synthesis.of(request, new Tools(chosen, oracle, progress));
            if (outcome.contract().isPresent()) {
                progress.accept("writing the report and the adapters");
                Deliverables.write(outcome, oracle, folder, extras.get());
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
