package org.detsyn.tests.llm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.detsyn.llm.internal.endpoint.JsonText;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A chat-completions server on loopback, at which each test's commands are aimed. Its replies are model-written. */
final class ScriptedLlm implements BeforeEachCallback, AfterEachCallback {
    static final String KEY = "sk-loopback-0123456789";

    /** What the server does with one request. */
    interface Reply {
        void send(HttpExchange exchange) throws IOException;
    }

    private final List<JsonNode> requests = new CopyOnWriteArrayList<>();
    private final List<Reply> script = new CopyOnWriteArrayList<>();
    private volatile String authorization = "";
    private HttpServer server;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/v1/chat/completions", exchange -> {
            authorization = exchange.getRequestHeaders().getFirst("Authorization");
            requests.add(JsonText.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                    .orElseThrow());
            script.get(Math.min(requests.size(), script.size()) - 1).send(exchange);
        });
        server.start();
        System.setProperty("OPENAI_BASE_URL", baseUrl().toString());
        System.setProperty("OPENAI_API_KEY", KEY);
        System.setProperty("DETSYN_MODEL", "scripted");
    }

    @Override
    public void afterEach(ExtensionContext context) {
        server.stop(0);
        List.of("OPENAI_BASE_URL", "OPENAI_API_KEY", "DETSYN_MODEL").forEach(System::clearProperty);
    }

    /** Adds replies to the script. The last one repeats for ever. */
    void replies(Reply... replies) {
        script.addAll(List.of(replies));
    }

    URI baseUrl() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/v1");
    }

    List<JsonNode> requests() {
        return requests;
    }

    String authorization() {
        return authorization;
    }

    /** The last message of a request, counted from 0. */
    String told(int request) {
        JsonNode messages = requests.get(request).path("messages");
        return messages.get(messages.size() - 1).path("content").asText();
    }

    /** A call of a tool, with its arguments' names and values in turn. */
    static ObjectNode call(String tool, String... arguments) {
        ObjectNode values = JsonText.object();
        for (int index = 0; index < arguments.length; index += 2) {
            values.put(arguments[index], arguments[index + 1]);
        }
        ObjectNode call = JsonText.object().put("id", tool).put("type", "function");
        call.putObject("function").put("name", tool).put("arguments", values.toString());
        return call;
    }

    static Reply calls(ObjectNode... calls) {
        ObjectNode message = JsonText.object().put("role", "assistant").putNull("content");
        message.putArray("tool_calls").addAll(List.of(calls));
        return message(message.toString());
    }

    static Reply accepts(String model) {
        return calls(call("submit_model", "model", model), call("accept_model"));
    }

    static Reply says(String prose) {
        return message(
                JsonText.object().put("role", "assistant").put("content", prose).toString());
    }

    static Reply message(String json) {
        return http(200, """
                {"id": "1", "object": "chat.completion", "created": 1, "model": "scripted",
                 "choices": [{"index": 0, "finish_reason": "stop", "message": %s}],
                 "usage": {"prompt_tokens": 900, "completion_tokens": 100, "total_tokens": 1000}}
                """.formatted(json));
    }

    /** Headers are names and values in turn. */
    static Reply http(int status, String body, String... headers) {
        return exchange -> {
            byte[] bytes = body.getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            for (int index = 0; index < headers.length; index += 2) {
                exchange.getResponseHeaders().set(headers[index], headers[index + 1]);
            }
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
            exchange.close();
        };
    }
}
