package org.detsyn.cli.internal;

import java.nio.file.Path;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.llm.internal.chat.Chat;
import org.detsyn.llm.internal.evaluate.Evaluation;
import org.detsyn.llm.internal.evaluate.Scorecard;
import org.detsyn.oracle.Oracle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Scores an LLM as the handler, over fresh draws, against the Card's own or the library's model.",
        footer = {"", "Example:", "  detsyn evaluate examples/bridge.card --draws 6 --model MODEL"})
final class EvaluateCommand extends Subcommand {
    private static final int MOST_DRAWS = 100;

    @Mixin
    private RequestOptions requestOptions;

    @Option(names = "--draws", paramLabel = "N", description = "How many fresh runs. Default: ${DEFAULT-VALUE}.")
    private int draws = 3;

    @Option(names = "--json", description = "Print the scores as JSON.")
    private boolean json;

    @Mixin
    private LlmOptions llm;

    @Mixin
    private TranscriptOption transcript;

    @Mixin
    private OracleOptions oracleOptions;

    @Override
    public Integer call() {
        if (draws < 1 || draws > MOST_DRAWS) {
            throw new BadInputException("--draws must lie between 1 and " + MOST_DRAWS + ".");
        }
        Request request = requestOptions.load(err()).orElse(null);
        if (request == null) {
            return Exit.BAD_INPUT;
        }
        transcript.record(llm, Path.of(request.name()), "evaluate", err(), chat -> {
            Scorecard scores = evaluate(request, chat);
            out().print(json ? scores.json() : scores.text());
        });
        return Exit.OK;
    }

    private Scorecard evaluate(Request request, Chat chat) {
        try (Oracle oracle = oracleOptions.open();
                var progress = new Progress(err(), false)) {
            return new Evaluation(request, chat, oracle, progress).run(draws);
        }
    }
}
