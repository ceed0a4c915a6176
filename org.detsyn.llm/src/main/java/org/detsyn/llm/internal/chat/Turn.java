package org.detsyn.llm.internal.chat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.detsyn.llm.internal.endpoint.JsonText;

/**
 * One reply of the LLM, whatever its provider's habits.
 *
 * @param message as it goes back in the next request
 * @param cutOff whether the endpoint stopped it at its length limit
 */
record Turn(ObjectNode message, List<Call> calls, boolean cutOff) {
    /**
     * A use of a tool.
     *
     * @param id absent if it was written as text
     */
    record Call(Optional<String> id, String name, JsonNode arguments) {}

    /**
     * The calls themselves say whether there are any; {@code finish_reason} often does not.
     *
     * @param ids those that the conversation has used; this turn's are added
     */
    static Turn of(JsonNode response, Set<String> ids) {
        JsonNode choice = response.at("/choices/0");
        ObjectNode message = choice.path("message") instanceof ObjectNode given ? given.deepCopy() : JsonText.object();
        message.put("role", "assistant");
        List<Call> calls = new ArrayList<>();
        for (JsonNode call : message.path("tool_calls")) {
            if (call instanceof ObjectNode declared) {
                calls.add(mend(declared, ids));
            }
        }
        if (calls.isEmpty()) {
            String text = textOf(message.path("content"));
            // Endpoints refuse both an empty list of calls and an empty message.
            message.remove("tool_calls");
            if (text.isBlank()) {
                message.put("content", "(empty)");
            }
            calls.addAll(written(text));
        }
        return new Turn(message, calls, choice.path("finish_reason").asText().equals("length"));
    }

    /** Makes a call fit to send back, and leaves the fields that only its provider knows. */
    private static Call mend(ObjectNode call, Set<String> ids) {
        String id = call.path("id").asText("");
        for (int serial = ids.size(); id.isBlank() || !ids.add(id); serial++) {
            // Mistral's templates take exactly nine letters and digits.
            id = String.format(Locale.ROOT, "call%05d", serial);
        }
        ObjectNode function = call.path("function") instanceof ObjectNode given ? given : call.putObject("function");
        JsonNode arguments = decoded(function.path("arguments"));
        call.put("id", id).put("type", "function");
        if (!function.path("arguments").isTextual()
                || JsonText.parse(function.path("arguments").asText())
                        .filter(JsonNode::isObject)
                        .isEmpty()) {
            function.put("arguments", arguments.isObject() ? arguments.toString() : "{}");
        }
        return new Call(Optional.of(id), function.path("name").asText(), arguments);
    }

    /** Calls in the text, bare or wrapped in any tags or fences. Those that a model only thinks about do not count. */
    private static List<Call> written(String text) {
        int afterThought = text.lastIndexOf("</think>") + 1;
        return JsonText.objectsIn(text.substring(afterThought)).stream()
                .filter(object -> object.path("name").isTextual())
                .map(object -> new Call(
                        Optional.empty(),
                        object.path("name").asText(),
                        decoded(object.path(object.has("parameters") ? "parameters" : "arguments"))))
                .toList();
    }

    private static JsonNode decoded(JsonNode arguments) {
        return arguments.isTextual() ? JsonText.parse(arguments.asText()).orElse(arguments) : arguments;
    }

    private static String textOf(JsonNode content) {
        return content.isArray()
                ? StreamSupport.stream(content.spliterator(), false)
                        .map(part -> part.path("text").asText(""))
                        .collect(Collectors.joining("\n"))
                : content.asText("");
    }
}
