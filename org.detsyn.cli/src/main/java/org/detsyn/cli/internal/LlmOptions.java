package org.detsyn.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.llm.internal.LlmSession;
import org.detsyn.llm.internal.chat.Terms;
import org.detsyn.llm.internal.endpoint.Connection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that can use an LLM. */
final class LlmOptions {
    @Option(names = "--model", paramLabel = "NAME", description = "The LLM to ask. Default: DETSYN_MODEL.")
    private @Nullable String model;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Repeat a saved transcript offline, with its model and budgets.")
    private @Nullable Path replay;

    @Option(
            names = "--max-turns",
            paramLabel = "N",
            description = "The LLM's turns in each conversation. Default: ${DEFAULT-VALUE}.")
    private int turns = Terms.DEFAULT_TURNS;

    @Option(
            names = "--max-tokens",
            paramLabel = "N",
            description = "Its tokens in each conversation, sent and received. Default: ${DEFAULT-VALUE}.")
    private long tokens = Terms.DEFAULT_TOKENS;

    @Option(
            names = "--llm-timeout",
            paramLabel = "Q",
            defaultValue = "10 min",
            converter = Timeout.class,
            description = "The longest wait for one reply. Default: ${DEFAULT-VALUE}.")
    private Duration timeout;

    @Option(
            names = "--no-tool-calls",
            description = "For an endpoint that cannot call tools: the LLM writes its calls as text.")
    private boolean noToolCalls;

    /** Whether to use the LLM, given the value of {@code --handler} if there is one. A replay implies it. */
    boolean isChosenBy(@Nullable String handler) {
        if (handler != null && !List.of("library", "llm").contains(handler)) {
            throw new BadInputException("there is no handler '" + handler + "'; use library or llm.");
        }
        boolean chosen = handler == null ? replay != null : handler.equals("llm");
        if (!chosen && (replay != null || model != null)) {
            throw new BadInputException((replay != null ? "--replay" : "--model") + " needs --handler llm.");
        }
        return chosen;
    }

    /** Contacts nothing yet. */
    LlmSession open() {
        if (replay != null) {
            return LlmSession.replay(replay);
        }
        if (LlmOptions.class.getResource("/com/openai/client/OpenAIClient.class") == null) {
            throw new BadInputException(
                    "this copy of Detsyn comes without the OpenAI SDK, so it can replay a transcript but not ask an LLM. Use the detsyn command of the release archive.");
        }
        Connection connection = Connection.from(LlmOptions::variable, timeout);
        String name = Optional.ofNullable(model)
                .or(() -> variable("DETSYN_MODEL"))
                .orElseThrow(() -> new BadInputException("name the LLM with --model or DETSYN_MODEL."));
        return LlmSession.live(connection, new Terms(name, !noToolCalls, turns, tokens));
    }

    /** A system property of the same name comes first, since a test cannot change its environment. */
    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getProperty(name, System.getenv(name)))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }
}
