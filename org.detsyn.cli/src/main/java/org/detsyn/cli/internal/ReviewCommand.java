package org.detsyn.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.llm.internal.review.Review;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "review",
        description = "Looks for the defects of a Card that check cannot find.",
        footer = {"", "Example:", "  detsyn review examples/fronthaul/request.card"})
final class ReviewCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A Card. With a request, more rules apply.")
    private Path file;

    @Option(
            names = "--handler",
            paramLabel = "library|llm",
            description = "llm adds an LLM's findings to those of the rules. Default: library.")
    private @Nullable String handler;

    @Option(names = "--json", description = "Print the diagnostics as a JSON list on standard output.")
    private boolean json;

    @Mixin
    private LlmOptions llm;

    @Mixin
    private TranscriptOption transcript;

    @Override
    public Integer call() {
        boolean askLlm = llm.isChosenBy(handler);
        Loaded loaded = Cards.load(file);
        List<Diagnostic> found = new ArrayList<>(loaded.diagnostics());
        try {
            found.addAll(Review.byRules(loaded.requests(), loaded.carriers()));
            if (askLlm && !loaded.hasErrors()) {
                transcript.record(llm, file, "review", err(), chat -> Review.byLlm(chat, loaded, found::add));
            }
        } finally {
            print(found.stream().distinct().toList());
        }
        if (loaded.hasErrors()) {
            return Exit.BAD_INPUT;
        }
        if (!json) {
            long count = found.stream().distinct().count();
            out().println(file + ": " + (count == 0 ? "no" : count) + (count == 1 ? " finding" : " findings"));
        }
        return Exit.OK;
    }

    private void print(List<Diagnostic> found) {
        if (json) {
            out().println(CheckCommand.toJson(found));
        } else {
            found.forEach(defect -> err().println(defect.render()));
        }
    }
}
