package org.detsyn.llm.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.llm.internal.chat.Terms;
import org.detsyn.llm.internal.endpoint.JsonText;
import org.detsyn.synthesis.internal.Json;

/**
 * All that a run sent to an LLM and received, as the text of a file. It holds no header, and so no key.
 *
 * @param exchanges as a {@link Recorder} keeps them
 */
record Transcript(Terms terms, List<JsonNode> exchanges) {
    private static final String VERSION_FIELD = "transcriptVersion";
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 50_000_000;

    static Transcript read(Path file) {
        JsonNode tree = JsonText.parse(TextFiles.read(file, MOST_BYTES))
                .filter(json ->
                        json.has(VERSION_FIELD) && json.path("exchanges").isArray())
                .orElseThrow(
                        () -> new BadInputException(file + " is not a transcript that Detsyn saved, or is cut short."));
        if (tree.path(VERSION_FIELD).asInt() != VERSION) {
            throw new BadInputException(
                    file + " is a transcript of another version than " + VERSION + ". Use the Detsyn that saved it.");
        }
        return new Transcript(
                new Terms(
                        tree.path("model").asText(),
                        tree.path("toolCalls").asBoolean(),
                        tree.path("maxTurns").asInt(),
                        tree.path("maxTokens").asLong()),
                StreamSupport.stream(tree.path("exchanges").spliterator(), false)
                        .toList());
    }

    String text() {
        ObjectNode tree = JsonText.object()
                .put(VERSION_FIELD, VERSION)
                .put("model", terms.model())
                .put("toolCalls", terms.toolCalls())
                .put("maxTurns", terms.turns())
                .put("maxTokens", terms.tokens());
        tree.putArray("exchanges").addAll(exchanges);
        // Half of a surrogate pair, which a reply may hold, cannot be saved as UTF-8.
        return Pattern.compile("\\p{Cs}")
                .matcher(Json.pretty(tree))
                .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
    }
}
