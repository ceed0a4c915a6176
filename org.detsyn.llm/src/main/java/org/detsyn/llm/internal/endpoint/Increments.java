package org.detsyn.llm.internal.endpoint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;

/** Reduces each request to what it adds to the one before, since every turn repeats its whole conversation. */
final class Increments {
    private JsonNode before = JsonText.object();

    /** The whole request if it starts a conversation, and otherwise its new messages alone. */
    ObjectNode of(ObjectNode request) {
        JsonNode known = before.path("messages");
        JsonNode messages = request.path("messages");
        boolean continues = !known.isEmpty()
                && messages.size() > known.size()
                && IntStream.range(0, known.size())
                        .allMatch(index -> known.get(index).equals(messages.get(index)));
        before = request;
        if (!continues) {
            return request;
        }
        ObjectNode increment = JsonText.object();
        ArrayNode added = increment.putArray("moreMessages");
        IntStream.range(known.size(), messages.size()).forEach(index -> added.add(messages.get(index)));
        return increment;
    }
}
