package org.detsyn.cli.internal;

import java.nio.file.Path;
import org.detsyn.llm.internal.draft.Draft;
import org.detsyn.llm.internal.draft.SourceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "draft",
        description =
                "Has an LLM draft a Card from a datasheet or prose. Each value quotes the passage that states it.",
        footer = {"", "Example:", "  detsyn draft datasheet.txt --model MODEL > carrier.card"})
final class DraftCommand extends Subcommand {
    @Parameters(paramLabel = "TEXT-FILE", description = "Plain text that describes a carrier or a client.")
    private Path file;

    @Mixin
    private LlmOptions llm;

    @Mixin
    private TranscriptOption transcript;

    @Override
    public Integer call() {
        SourceText text = SourceText.read(file);
        transcript.record(llm, file, "draft", err(), chat -> {
            Draft draft = Draft.of(chat, text);
            out().print(draft.card());
            draft.remarks().forEach(err()::println);
        });
        return Exit.OK;
    }
}
