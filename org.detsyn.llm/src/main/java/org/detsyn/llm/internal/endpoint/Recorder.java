package org.detsyn.llm.internal.endpoint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.detsyn.synthesis.HandlerException;

/** Keeps what passes to and from an endpoint. */
public final class Recorder implements Endpoint {
    private final Endpoint endpoint;
    private final Increments increments = new Increments();
    private final List<JsonNode> exchanges = new ArrayList<>();

    public Recorder(Endpoint endpoint) {
        this.endpoint = endpoint;
    }

    @Override
    public JsonNode complete(ObjectNode request) {
        ObjectNode exchange = JsonText.object();
        exchange.set("request", increments.of(request));
        exchanges.add(exchange);
        try {
            JsonNode response = endpoint.complete(request);
            exchange.set("response", response);
            return response;
        } catch (HandlerException failure) {
            exchange.put("failure", failure.getMessage());
            throw failure;
        }
    }

    public List<JsonNode> exchanges() {
        return List.copyOf(exchanges);
    }

    @Override
    public void close() {
        endpoint.close();
    }
}
