package org.detsyn.llm.internal.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.openai.client.OpenAIClient;
import com.openai.client.okhttp.OpenAIOkHttpClient;
import com.openai.core.JsonValue;
import com.openai.core.LogLevel;
import com.openai.core.http.HttpResponse;
import com.openai.errors.OpenAIException;
import com.openai.models.chat.completions.ChatCompletionCreateParams;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.net.ssl.SSLHandshakeException;
import okhttp3.Interceptor;
import okhttp3.Response;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.HandlerException;
import org.detsyn.synthesis.internal.Words;

/**
 * An OpenAI-compatible server, through the SDK. Messages pass as plain JSON in both directions: the SDK's typed accessors
 * throw on fields that compatible servers leave out, and a provider's own fields must go back to it unchanged.
 */
public final class SdkEndpoint implements Endpoint {
    private static final int ATTEMPTS = 4;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(1);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
    private static final int MOST_BYTES = 4_000_000;

    private final Connection connection;
    private final Consumer<Duration> pause;
    private final OpenAIClient client;

    public SdkEndpoint(Connection connection) {
        this(connection, SdkEndpoint::sleep);
    }

    /** With another way to pause before a retry. */
    public SdkEndpoint(Connection connection, Consumer<Duration> pause) {
        this.connection = connection;
        this.pause = pause;
        // Retries are ours alone, since the SDK's would also repeat a spent quota and a time-out.
        client = OpenAIOkHttpClient.builder()
                .baseUrl(connection.baseUrl().toString())
                .apiKey(connection.key().bearer())
                .timeout(connection.timeout())
                .maxRetries(0)
                .followRedirects(false)
                .disableTelemetry(true)
                .logLevel(LogLevel.OFF)
                .addInterceptor(SdkEndpoint::rejectErrors)
                .build();
    }

    @Override
    public JsonNode complete(ObjectNode request) {
        for (int attempt = 1; ; attempt++) {
            try {
                return post(request);
            } catch (IOException | OpenAIException failure) {
                Throwable cause =
                        failure instanceof OpenAIException && failure.getCause() != null ? failure.getCause() : failure;
                Optional<Duration> wait = waitAfter(cause, attempt);
                if (wait.isEmpty() || attempt == ATTEMPTS) {
                    // The cause stays out, since its message may hold the key.
                    throw new HandlerException(connection
                            .key()
                            .maskIn("the LLM endpoint " + connection.baseUrl() + " " + describe(cause)
                                    + (attempt > 1 ? " It was tried " + attempt + " times." : "")));
                }
                pause.accept(wait.get());
            }
        }
    }

    private JsonNode post(ObjectNode request) throws IOException {
        try (HttpResponse response =
                client.chat().completions().withRawResponse().create(parameters(request))) {
            String body = new String(response.body().readNBytes(MOST_BYTES), UTF_8);
            // Writing the tree again undoes any escapes that would hide the key.
            return JsonText.parse(body)
                    .flatMap(tree -> JsonText.parse(connection.key().maskIn(tree.toString())))
                    .filter(tree -> tree.at("/choices/0/message").isObject())
                    .orElseThrow(() -> new Rejection(response.statusCode(), body, ""));
        }
    }

    @SuppressWarnings("unchecked") // The SDK takes a JsonValue for a field of any type.
    private static ChatCompletionCreateParams parameters(ObjectNode request) {
        ChatCompletionCreateParams.Builder parameters = ChatCompletionCreateParams.builder();
        parameters.model(request.path("model").asText());
        parameters.messages(JsonValue.fromJsonNode(request.path("messages")));
        if (request.has("tools")) {
            parameters.tools(JsonValue.fromJsonNode(request.path("tools")));
        }
        return parameters.build();
    }

    /** The SDK keeps an error's body only if it has OpenAI's shape. */
    private static Response rejectErrors(Interceptor.Chain chain) throws IOException {
        Response response = chain.proceed(chain.request());
        if (response.isSuccessful()) {
            return response;
        }
        try (response) {
            throw new Rejection(
                    response.code(),
                    response.peekBody(MOST_BYTES).string(),
                    Objects.requireNonNullElse(response.header("Retry-After"), ""));
        }
    }

    /** Empty if trying again is pointless. */
    private static Optional<Duration> waitAfter(Throwable failure, int attempt) {
        Duration backOff = FIRST_WAIT.multipliedBy(1L << (attempt - 1));
        if (failure instanceof Rejection rejection) {
            return Optional.of(rejection.requestedWait().orElse(backOff))
                    .filter(wait -> rejection.isPassing() && wait.compareTo(LONGEST_WAIT) <= 0);
        }
        boolean lasting = failure instanceof InterruptedIOException || failure instanceof SSLHandshakeException;
        return Optional.of(backOff).filter(wait -> failure instanceof IOException && !lasting);
    }

    private String describe(Throwable failure) {
        if (failure instanceof Rejection rejection) {
            return "answered " + rejection.status() + (rejection.status() / 100 == 2 ? " without a completion" : "")
                    + ": "
                    + Prose.sentence(connection.key().maskInError(rejection.serverMessage()))
                    + rejection
                            .requestedWait()
                            .filter(wait -> wait.compareTo(LONGEST_WAIT) > 0)
                            .map(wait -> " It asks for a wait of " + wait.toSeconds() + " s; try again then.")
                            .orElse("")
                    + rejection.advice();
        }
        if (failure instanceof InterruptedIOException) {
            return "timed out: it gave no reply within "
                    + Words.up(Time.ofNanos(connection.timeout().toNanos())) + ". Allow more with --llm-timeout.";
        }
        return "could not be reached, or cut the connection: "
                + Prose.sentence(Objects.requireNonNullElse(failure.getMessage(), "the reply ended early"));
    }

    private static void sleep(Duration wait) {
        try {
            Thread.sleep(wait.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        client.close();
    }
}
