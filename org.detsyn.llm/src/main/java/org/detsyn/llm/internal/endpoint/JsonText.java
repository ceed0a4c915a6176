package org.detsyn.llm.internal.endpoint;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads JSON that nobody vouches for. */
public final class JsonText {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private JsonText() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Empty unless the whole text is one JSON value. */
    public static Optional<JsonNode> parse(String text) {
        try {
            return Optional.of(MAPPER.reader()
                            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .readTree(text))
                    .filter(tree -> !tree.isMissingNode());
        } catch (JsonProcessingException malformed) {
            return Optional.empty();
        }
    }

    /** The JSON objects that stand among other text. Their strings may hold raw line ends, as models write them. */
    public static List<JsonNode> objectsIn(String text) {
        List<JsonNode> found = new ArrayList<>();
        char[] characters = text.toCharArray();
        Matcher opening = Pattern.compile("\\{\\s*+\"").matcher(text);
        for (int from = 0; opening.find(from); ) {
            int start = opening.start();
            try (JsonParser parser = MAPPER.createParser(characters, start, characters.length - start)) {
                found.add(
                        MAPPER.readTree(parser.enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS.mappedFeature())));
                from = start + (int) parser.currentLocation().getCharOffset();
            } catch (IOException malformed) {
                from = start + 1;
            }
        }
        return found;
    }
}
