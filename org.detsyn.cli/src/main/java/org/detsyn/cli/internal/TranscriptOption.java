package org.detsyn.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.detsyn.llm.internal.LlmSession;
import org.detsyn.llm.internal.chat.Chat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command that writes no folder keeps its conversation with an LLM. */
final class TranscriptOption {
    @Option(
            names = "--transcript",
            paramLabel = "FILE",
            description = "Where to save the transcript. Default: out/<input>.<command>.json.")
    private @Nullable Path file;

    /** Runs some work in a session, and then saves its transcript and prints its cost, even if the work fails. */
    void record(LlmOptions llm, Path input, String command, PrintWriter err, Consumer<Chat> work) {
        Path target = file != null ? file : Path.of("out", input.getFileName() + "." + command + ".json");
        try (LlmSession session = llm.open()) {
            LlmSession.checkTranscriptPlace(target);
            try {
                work.accept(session.chat());
            } finally {
                session.saveTranscript(target);
                err.println(session.usage() + " Transcript: " + target);
            }
        }
    }
}
