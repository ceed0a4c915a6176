package org.detsyn.tests.llm;

import static org.detsyn.tests.Texts.assertContains;
import static org.detsyn.tests.llm.ScriptedLlm.KEY;
import static org.detsyn.tests.llm.ScriptedLlm.call;
import static org.detsyn.tests.llm.ScriptedLlm.calls;
import static org.detsyn.tests.llm.ScriptedLlm.http;
import static org.detsyn.tests.llm.ScriptedLlm.message;
import static org.detsyn.tests.llm.ScriptedLlm.says;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.PackageVersion;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.llm.internal.chat.Chat;
import org.detsyn.llm.internal.chat.Terms;
import org.detsyn.llm.internal.chat.Tool;
import org.detsyn.llm.internal.chat.Usage;
import org.detsyn.llm.internal.endpoint.ApiKey;
import org.detsyn.llm.internal.endpoint.Connection;
import org.detsyn.llm.internal.endpoint.JsonText;
import org.detsyn.llm.internal.endpoint.SdkEndpoint;
import org.detsyn.synthesis.HandlerException;
import org.detsyn.tests.llm.ScriptedLlm.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The habits and failures of OpenAI-compatible servers, through the real SDK. */
class EndpointTest {
    private static final Reply ANSWER = calls(call("answer", "value", "42"));
    private static final List<Tool<String>> TOOLS = List.of(
            new Tool<>(
                    "echo",
                    "Repeats.",
                    List.of(new Tool.Argument("value", "Anything.")),
                    given -> Tool.Result.reply("echo " + given.get("value"))),
            new Tool<>(
                    "answer",
                    "Ends.",
                    List.of(new Tool.Argument("value", "Anything.")),
                    given -> Tool.Result.done(given.get("value"))));

    @RegisterExtension
    final ScriptedLlm llm = new ScriptedLlm();

    private final List<Duration> waits = new ArrayList<>();
    private Duration timeout = Duration.ofMinutes(1);
    private Terms terms = new Terms("scripted", true, 5, 100_000);
    private String task = "Answer.";
    private Usage usage;

    private String converse() {
        try (var endpoint = new SdkEndpoint(new Connection(llm.baseUrl(), new ApiKey(KEY), timeout), waits::add)) {
            var chat = new Chat(endpoint, terms);
            String conclusion = chat.converse("Be brief.", task, TOOLS, stopped -> stopped);
            usage = chat.usage();
            return conclusion;
        }
    }

    private String failure() {
        return assertThrows(HandlerException.class, this::converse).getMessage();
    }

    @Test
    void sendsOnlyTheModelTheMessagesAndFlatTools() {
        llm.replies(ANSWER);
        assertEquals("42", converse());
        JsonNode request = llm.requests().get(0);
        assertEquals(
                Set.of("model", "messages", "tools"),
                request.properties().stream().map(Map.Entry::getKey).collect(Collectors.toSet()));
        assertEquals(JsonText.parse("""
                {"type": "function", "function": {"name": "echo", "description": "Repeats.", "parameters": {"type": "object",
                 "properties": {"value": {"type": "string", "description": "Anything."}}, "required": ["value"]}}}
                """).orElseThrow(), request.at("/tools/0"));
        assertEquals("Bearer " + KEY, llm.authorization());
        assertEquals("1 turn, 1000 tokens (900 sent, 100 received).", usage.inWords());
    }

    @Test
    void needsNoIdCreatedRoleOrUsage() {
        llm.replies(
                http(200, "{\"choices\": [{\"message\": {\"tool_calls\": [" + call("answer", "value", "42") + "]}}]}"));
        assertEquals("42", converse());
        assertTrue(usage.estimated() && usage.sent() > 0);
    }

    @Test
    void suppliesCallIdsThatAreAbsentEmptyOrRepeated() {
        ObjectNode absent = call("echo", "value", "a");
        absent.remove(List.of("id", "type"));
        llm.replies(
                calls(
                        absent,
                        call("echo", "value", "b").put("id", ""),
                        call("echo", "value", "c"),
                        call("echo", "value", "d")),
                ANSWER);
        converse();
        JsonNode messages = llm.requests().get(1).path("messages");
        List<String> ids = messages.findValuesAsText("id");
        assertEquals(ids, messages.findValuesAsText("tool_call_id"));
        assertEquals(4, ids.stream().filter(id -> !id.isEmpty()).distinct().count());
    }

    @Test
    void runsCallsThoughTheFinishReasonIsStop() {
        llm.replies(calls(call("echo", "value", "a")), ANSWER);
        assertEquals("42", converse());
        assertEquals("echo a", llm.told(1).lines().findFirst().orElseThrow());
    }

    @Test
    void returnsAThoughtSignatureAndOtherUnknownFields() {
        ObjectNode signed = call("echo", "value", "a");
        signed.putObject("extra_content").putObject("google").put("thought_signature", "c2ln");
        String reply = "{\"role\": \"assistant\", \"content\": null, \"reasoning_content\": \"hm\", \"tool_calls\": ["
                + signed + "]}";
        llm.replies(message(reply), ANSWER);
        converse();
        assertEquals(JsonText.parse(reply).orElseThrow(), llm.requests().get(1).at("/messages/2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"value\": ", "[1]", "{}", "{\"value\": null}", "{\"value\": {\"a\": 1}}", ""})
    void answersMalformedArgumentsWithTheRightShape(String arguments) {
        ObjectNode broken = call("answer");
        broken.withObjectProperty("function").put("arguments", arguments);
        llm.replies(calls(broken), ANSWER);
        assertEquals("42", converse());
        assertContains(llm.told(1), "FAILED", "answer takes {\"value\":\"...\"}");
        assertTrue(JsonText.parse(llm.requests()
                        .get(1)
                        .at("/messages/2/tool_calls/0/function/arguments")
                        .asText())
                .orElseThrow()
                .isObject());
    }

    @Test
    void takesArgumentsThatAreAnObjectAndANumber() {
        ObjectNode direct = call("answer");
        direct.withObjectProperty("function").putObject("arguments").put("value", 42);
        llm.replies(calls(direct));
        assertEquals("42", converse());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<tool_call>\n{\"name\": \"answer\", \"arguments\": {\"value\": \"42\"}}\n</tool_call>",
                "Here {it} is:\n```json\n{\"name\": \"answer\", \"parameters\": {\"value\": \"42\n\"}}\n```",
                "<think>{\"name\": \"answer\", \"arguments\": {\"value\": \"1\"}}</think>[{\"name\": \"answer\", \"arguments\": {\"value\": \"42\"}}]"
            })
    void readsACallThatComesAsText(String text) {
        llm.replies(says(text));
        assertEquals("42", converse());
    }

    @Test
    void worksWithoutToolCalling() {
        terms = new Terms("scripted", false, 5, 100_000);
        String echo = "{\"name\": \"echo\", \"arguments\": {\"value\": \"%s\"}}";
        llm.replies(
                says("First " + echo.formatted("a") + " and " + echo.formatted("b")),
                says("{\"name\": \"answer\", \"arguments\": {\"value\": \"42\"}}"));
        assertEquals("42", converse());
        JsonNode second = llm.requests().get(1);
        assertFalse(second.has("tools"));
        assertEquals(List.of("system", "user", "assistant", "user"), second.findValuesAsText("role"));
        assertContains(second.at("/messages/0/content").asText(), "- echo: Repeats.");
        assertContains(llm.told(1), "echo a", "echo b");
    }

    @Test
    void neverSendsBackAnEmptyMessage() {
        llm.replies(
                http(
                        200,
                        "{\"choices\": [{\"finish_reason\": \"length\", \"message\": {\"content\": null, \"tool_calls\": []}}]}"),
                ANSWER);
        converse();
        JsonNode sentBack = llm.requests().get(1).at("/messages/2");
        assertFalse(sentBack.has("tool_calls")
                || sentBack.path("content").asText("").isEmpty());
        assertContains(llm.told(1), "cut off");
    }

    @Test
    void noticesAPromptThatWasCutToTheContext() {
        task = "word ".repeat(8000);
        llm.replies(
                http(
                        200,
                        "{\"choices\": [{\"message\": {\"content\": \"?\"}}], \"usage\": {\"prompt_tokens\": 4096, \"completion_tokens\": 1}}"));
        converse();
        assertContains(usage.inWords(), "OLLAMA_CONTEXT_LENGTH");
    }

    @Test
    void stopsAtTheTokenBudget() {
        terms = new Terms("scripted", true, 5, 1500);
        llm.replies(calls(call("echo", "value", "a")));
        assertContains(converse(), "budget of 1500 tokens");
        assertEquals(2, llm.requests().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | [{"error": {"code": 400, "message": "Unknown name seed"}}]            | 400: Unknown name seed.
            400 | {"object": "error", "message": "auto tool choice requires a flag"}    | requires a flag. If the endpoint cannot call tools, use --no-tool-calls
            401 | {"error": {"message": "Incorrect key: sk-loopback-0123456789"}}       | 401: Incorrect key: [key]. Check OPENAI_API_KEY
            404 | {"error": "model not found"}                                          | 404: model not found
            413 | <html>Too large</html>                                                | 413: <html>Too large</html>
            429 | {"error": {"message": "Out of credit", "code": "insufficient_quota"}} | 429: Out of credit
            200 | {"error": {"message": "Provider is down"}}                            | 200 without a completion: Provider is down
            200 | {"choices": []}                                                       | 200 without a completion
            """)
    void showsALastingErrorInTheServersWordsAtOnce(int status, String body, String expected) {
        llm.replies(http(status, body));
        assertContains(failure(), expected);
        assertEquals(1, llm.requests().size());
    }

    @Test
    void waitsAsLongAsItIsAskedTo() {
        llm.replies(http(429, "{}", "Retry-After", "7"), http(503, "busy"), ANSWER);
        assertEquals("42", converse());
        assertEquals(List.of(Duration.ofSeconds(7), Duration.ofSeconds(2)), waits);
    }

    @ParameterizedTest
    @ValueSource(strings = {"259200", "Fri, 31 Dec 2100 23:59:59 GMT"})
    void doesNotWaitForDays(String retryAfter) {
        llm.replies(http(429, "{\"error\": {\"message\": \"Daily limit\"}}", "Retry-After", retryAfter));
        assertContains(failure(), "Daily limit", "try again then");
        assertEquals(List.of(), waits);
    }

    @Test
    void retriesAServerErrorInOneLayerOnly() {
        llm.replies(http(500, "{\"error\": {\"message\": \"The server had an error\"}}"));
        assertContains(failure(), "500: The server had an error.", "4 times");
        assertEquals(4, llm.requests().size());
    }

    @Test
    void recoversFromAConnectionCutBeforeOrWithinTheReply() {
        Reply halfSent = exchange -> {
            exchange.sendResponseHeaders(200, 1000);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
            throw new IOException("cut");
        };
        llm.replies(exchange -> exchange.close(), halfSent, ANSWER);
        assertEquals("42", converse());
    }

    @Test
    void givesUpOnAConnectionThatIsAlwaysCut() {
        llm.replies(exchange -> exchange.close());
        assertContains(failure(), "cut the connection", "4 times");
    }

    @Test
    void timesOutOnce() {
        timeout = Duration.ofMillis(200);
        llm.replies(exchange -> {});
        assertContains(failure(), "no reply within 200 ms", "--llm-timeout");
        assertEquals(List.of(), waits);
    }

    @Test
    void followsNoRedirect() {
        llm.replies(http(307, "Moved", "Location", llm.baseUrl() + "/chat/completions"));
        assertContains(failure(), "Redirects are not followed");
        assertEquals(1, llm.requests().size());
    }

    @Test
    void keepsEveryJacksonModuleOnOneVersion() {
        assertEquals(
                Set.of(PackageVersion.VERSION.toString()),
                Stream.of(
                                com.fasterxml.jackson.core.json.PackageVersion.VERSION,
                                com.fasterxml.jackson.module.kotlin.PackageVersion.VERSION,
                                com.fasterxml.jackson.datatype.jdk8.PackageVersion.VERSION,
                                com.fasterxml.jackson.datatype.jsr310.PackageVersion.VERSION)
                        .map(String::valueOf)
                        .collect(Collectors.toSet()));
    }

    @Test
    void leavesNoThreadThatKeepsTheProcessAlive() {
        llm.replies(ANSWER);
        converse();
        assertEquals(
                List.of(),
                Thread.getAllStackTraces().keySet().stream()
                        .filter(thread ->
                                !thread.isDaemon() && thread.getName().matches("(?i).*(okhttp|okio|openai).*"))
                        .toList());
    }
}
