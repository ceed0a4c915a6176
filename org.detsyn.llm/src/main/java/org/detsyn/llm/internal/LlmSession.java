package org.detsyn.llm.internal;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.detsyn.llm.internal.chat.Chat;
import org.detsyn.llm.internal.chat.Terms;
import org.detsyn.llm.internal.endpoint.Connection;
import org.detsyn.llm.internal.endpoint.Endpoint;
import org.detsyn.llm.internal.endpoint.Prose;
import org.detsyn.llm.internal.endpoint.Recorder;
import org.detsyn.llm.internal.endpoint.Replay;
import org.detsyn.llm.internal.endpoint.SdkEndpoint;
import org.detsyn.llm.internal.handler.LlmHandler;
import org.detsyn.synthesis.Handler;

/** One run's use of an LLM, live or replayed. Only a live session loads the OpenAI SDK. */
public final class LlmSession implements AutoCloseable {
    private final Endpoint endpoint;
    private final Chat chat;
    private final Supplier<Transcript> transcript;

    /** A transcript's text, and the name to save it under. */
    public record TranscriptFile(String name, String text) {}

    private LlmSession(Endpoint endpoint, Terms terms, Supplier<Transcript> transcript) {
        this.endpoint = endpoint;
        this.transcript = transcript;
        chat = new Chat(endpoint, terms);
    }

    /** Contacts nothing until the LLM is first asked. */
    public static LlmSession live(Connection connection, Terms terms) {
        var recorder = new Recorder(new SdkEndpoint(connection));
        return new LlmSession(recorder, terms, () -> new Transcript(terms, recorder.exchanges()));
    }

    /** Repeats a saved run, with its model and budgets. */
    public static LlmSession replay(Path file) {
        Transcript recorded = Transcript.read(file);
        return new LlmSession(new Replay(file, recorded.exchanges()), recorded.terms(), () -> recorded);
    }

    public Handler handler() {
        return new LlmHandler(chat);
    }

    public Chat chat() {
        return chat;
    }

    /** All so far. That of a replay is the whole recording, so that saving it loses nothing. */
    public TranscriptFile transcript() {
        return new TranscriptFile("transcript.json", transcript.get().text());
    }

    /** Saves the transcript over no file but an earlier transcript; throws {@link BadInputException}. */
    public void saveTranscript(Path file) {
        transcript.get().save(file);
    }

    /** Throws as {@link #saveTranscript} would, so that nothing is spent on a run that cannot be saved. */
    public static void checkTranscriptPlace(Path file) {
        Transcript.prepare(file);
    }

    /** One line for a summary. */
    public String usage() {
        String line = "LLM " + Prose.line(chat.terms().model());
        if (endpoint instanceof Replay replay) {
            return line + ", replayed: " + chat.usage().inWords()
                    + (replay.unused() == 0
                            ? ""
                            : " The transcript is of a longer run: " + replay.unused()
                                    + " of its replies were not asked for.");
        }
        return line + ": " + chat.usage().inWords();
    }

    @Override
    public void close() {
        endpoint.close();
    }
}
