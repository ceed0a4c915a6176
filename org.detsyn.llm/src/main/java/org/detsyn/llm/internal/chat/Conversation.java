package org.detsyn.llm.internal.chat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.detsyn.llm.internal.endpoint.JsonText;
import org.detsyn.llm.internal.endpoint.Prose;

/** The loop of requests and tool calls, within a budget. */
final class Conversation<T> {
    private static final int CALLS_PER_TURN = 20;
    private static final int IDLE_TURNS = 3;
    private static final int WARNED_TURNS = 3;
    private static final int RESULT_CHARACTERS = 6000;

    private final Chat chat;
    private final Terms terms;
    private final List<Tool<T>> tools;
    private final List<JsonNode> messages = new ArrayList<>();
    private final Set<String> callIds = new HashSet<>();

    Conversation(Chat chat, String instructions, String task, List<Tool<T>> tools) {
        this.chat = chat;
        this.tools = tools;
        terms = chat.terms();
        say("system", instructions + "\n" + Prompts.read("rules") + (terms.toolCalls() ? "" : "\n" + toolsInWords()));
        say("user", task + "\n\nYou have at most " + terms.turns() + " turns.");
    }

    T run(Function<String, T> otherwise) {
        long before = chat.usage().tokens();
        int idle = 0;
        for (int left = terms.turns() - 1; left >= 0; left--) {
            if (chat.usage().tokens() - before >= terms.tokens()) {
                return otherwise.apply("the LLM spent its budget of " + terms.tokens() + " tokens (--max-tokens)");
            }
            Turn turn = Turn.of(chat.send(request()), callIds);
            messages.add(turn.message());
            idle = turn.calls().isEmpty() ? idle + 1 : 0;
            if (idle == IDLE_TURNS) {
                return otherwise.apply(
                        "the LLM called no tool in " + IDLE_TURNS + " turns running, and its prose does not count"
                                + (terms.toolCalls() ? " (try --no-tool-calls)" : ""));
            }
            Optional<T> conclusion = answer(turn, left <= WARNED_TURNS ? "\nTurns left: " + left + "." : "");
            if (conclusion.isPresent()) {
                return conclusion.get();
            }
        }
        return otherwise.apply("the LLM spent its budget of " + terms.turns() + " turns (--max-turns)");
    }

    /** Runs every call, even after one concludes, since a later one may still report something. */
    private Optional<T> answer(Turn turn, String warning) {
        String postscript =
                (turn.cutOff() ? "\nYour reply was cut off at the endpoint's length limit. Be briefer." : "") + warning;
        if (turn.calls().isEmpty()) {
            say(
                    "user",
                    "That reply has no effect, since it holds no well-formed tool call. Call one of: " + names() + "."
                            + postscript);
            return Optional.empty();
        }
        Optional<T> conclusion = Optional.empty();
        List<String> written = new ArrayList<>();
        for (int index = 0; index < turn.calls().size(); index++) {
            Turn.Call call = turn.calls().get(index);
            Tool.Result<T> result = index < CALLS_PER_TURN
                    ? perform(call)
                    : Tool.Result.failure("Not run: a turn may make " + CALLS_PER_TURN + " calls.");
            conclusion = conclusion.or(result::conclusion);
            String text = Prose.clip(result.text(), RESULT_CHARACTERS)
                    + (index == turn.calls().size() - 1 ? postscript : "");
            call.id()
                    .ifPresentOrElse(
                            id -> say("tool", text).put("tool_call_id", id),
                            () -> written.add("Result of " + Prose.line(call.name()) + ":\n" + text));
        }
        if (!written.isEmpty()) {
            say("user", String.join("\n\n", written));
        }
        return conclusion;
    }

    private Tool.Result<T> perform(Turn.Call call) {
        return tools.stream()
                .filter(tool -> tool.name().equals(call.name()))
                .findFirst()
                .map(tool -> tool.call(call.arguments()))
                .orElseGet(() -> Tool.Result.failure("There is no such tool. The tools are: " + names() + "."));
    }

    /** Nothing optional is sent: providers differ in what they refuse. */
    private ObjectNode request() {
        ObjectNode request = JsonText.object().put("model", terms.model());
        request.putArray("messages").addAll(messages);
        if (terms.toolCalls()) {
            request.putArray("tools").addAll(tools.stream().map(Tool::schema).toList());
        }
        return request;
    }

    private ObjectNode say(String role, String content) {
        ObjectNode message = JsonText.object().put("role", role).put("content", content);
        messages.add(message);
        return message;
    }

    private String toolsInWords() {
        return Prompts.read("calls-as-text") + tools.stream().map(Tool::inWords).collect(Collectors.joining("\n"));
    }

    private String names() {
        return tools.stream().map(Tool::name).collect(Collectors.joining(", "));
    }
}
