package org.detsyn.llm.internal.endpoint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Answers chat-completions requests. */
public interface Endpoint extends AutoCloseable {
    /** The body of the response to this request body; throws {@link HandlerException} if there is none. */
    JsonNode complete(ObjectNode request);

    @Override
    default void close() {}
}
