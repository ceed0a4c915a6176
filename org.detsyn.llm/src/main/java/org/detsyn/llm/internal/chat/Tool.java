package org.detsyn.llm.internal.chat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.detsyn.llm.internal.endpoint.JsonText;

/**
 * Something that the LLM can do, in a conversation that ends in a {@code T}. Every argument is a required string, which
 * is the one schema that all providers read alike.
 */
public record Tool<T>(
        String name, String description, List<Argument> arguments, Function<Arguments, Result<T>> action) {
    /** The declaration of one argument. */
    public record Argument(String name, String description) {}

    /** The values of all of a tool's arguments. */
    public record Arguments(Map<String, String> values) {
        public String get(String name) {
            return Objects.requireNonNull(values.get(name), name);
        }
    }

    /** What the LLM is told, and the conversation's conclusion if this ends it. */
    public record Result<T>(String text, Optional<T> conclusion) {
        public static <T> Result<T> reply(String text) {
            return new Result<>(text, Optional.empty());
        }

        public static <T> Result<T> failure(String text) {
            return reply("FAILED. " + text);
        }

        public static <T> Result<T> done(T conclusion) {
            return new Result<>("Done.", Optional.of(conclusion));
        }
    }

    ObjectNode schema() {
        ObjectNode tool = JsonText.object().put("type", "function");
        ObjectNode parameters = tool.putObject("function")
                .put("name", name)
                .put("description", description)
                .putObject("parameters")
                .put("type", "object");
        ObjectNode properties = parameters.putObject("properties");
        ArrayNode required = parameters.putArray("required");
        for (Argument argument : arguments) {
            properties.putObject(argument.name()).put("type", "string").put("description", argument.description());
            required.add(argument.name());
        }
        return tool;
    }

    /** For a prompt. */
    String inWords() {
        return "- " + name + ": " + description
                + arguments.stream()
                        .map(argument -> "\n    " + argument.name() + ": " + argument.description())
                        .collect(Collectors.joining());
    }

    /** No endpoint is trusted to have kept to the schema. */
    Result<T> call(JsonNode given) {
        Map<String, String> values = new HashMap<>();
        for (Argument argument : arguments) {
            String value = text(given.path(argument.name()));
            if (value.isBlank()) {
                return Result.failure((given.isObject()
                                ? "The argument '" + argument.name() + "' is missing, empty or no string."
                                : "The arguments are not a JSON object.")
                        + " " + name + " takes " + example() + ".");
            }
            values.put(argument.name(), value.strip());
        }
        return action.apply(new Arguments(values));
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            return StreamSupport.stream(value.spliterator(), false)
                    .map(Tool::text)
                    .collect(Collectors.joining(", "));
        }
        return value.isNull() ? "" : value.asText();
    }

    private String example() {
        ObjectNode example = JsonText.object();
        arguments.forEach(argument -> example.put(argument.name(), "..."));
        return example.toString();
    }
}
