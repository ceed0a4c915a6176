package org.detsyn.llm.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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

    static void prepare(Path file) {
        try {
            Files.createDirectories(Objects.requireNonNullElse(file.getParent(), Path.of(".")));
            if (Files.exists(file) && !(Files.isRegularFile(file) && startsAsTranscript(file))) {
                throw new BadInputException(file
                        + " would be overwritten, and is not a transcript. Move it away, or choose another place.");
            }
        } catch (IOException failure) {
            throw unwritable(file, failure);
        }
    }

    void save(Path file) {
        prepare(file);
        try {
            Files.writeString(file, text());
        } catch (IOException failure) {
            throw unwritable(file, failure);
        }
    }

    private static boolean startsAsTranscript(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(2 * VERSION_FIELD.length()), StandardCharsets.UTF_8)
                    .contains(VERSION_FIELD);
        }
    }

    private static BadInputException unwritable(Path file, IOException failure) {
        return new BadInputException("cannot write the transcript " + file + ". Choose another place.", failure);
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
