package org.detsyn.llm.internal.chat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.detsyn.llm.internal.endpoint.Endpoint;

/** Holds conversations with one LLM, and adds up their cost. Not thread-safe. */
public final class Chat {
    private final Endpoint endpoint;
    private final Terms terms;
    private Usage usage = Usage.NONE;

    public Chat(Endpoint endpoint, Terms terms) {
        this.endpoint = endpoint;
        this.terms = terms;
    }

    /**
     * Starts afresh, and goes on until a tool concludes. What the LLM says outside its tool calls has no effect.
     *
     * @param otherwise concludes instead, from a clause that says why the conversation was stopped
     */
    public <T> T converse(String instructions, String task, List<Tool<T>> tools, Function<String, T> otherwise) {
        return new Conversation<>(this, instructions, task, tools).run(otherwise);
    }

    public Terms terms() {
        return terms;
    }

    public Usage usage() {
        return usage;
    }

    JsonNode send(ObjectNode request) {
        JsonNode response = endpoint.complete(request);
        usage = usage.plus(Usage.of(request, response));
        return response;
    }
}
