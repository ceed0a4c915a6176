package org.detsyn.llm.internal.endpoint;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An endpoint's answer that is an error. It is an {@link IOException} so that it can pass through the SDK. */
final class Rejection extends IOException {
    private static final long serialVersionUID = 1L;
    private static final Pattern OUT_OF_CREDIT =
            Pattern.compile("insufficient_quota|billing_hard_limit|credit balance|insufficient (credit|balance)");

    private final int status;
    private final String body;
    private final String retryAfter;

    /** @param retryAfter the header's value, or empty */
    Rejection(int status, String body, String retryAfter) {
        this.status = status;
        this.body = body;
        this.retryAfter = retryAfter.strip();
    }

    int status() {
        return status;
    }

    /** Whether the same request may succeed later. A 429 means either "slow down" or "out of credit". */
    boolean isPassing() {
        boolean busy = status == 408 || status == 429 || status >= 500;
        return busy && !OUT_OF_CREDIT.matcher(body.toLowerCase(Locale.ROOT)).find();
    }

    /** How long the server asks us to wait, which it gives in seconds or as a date. */
    Optional<Duration> requestedWait() {
        if (retryAfter.matches("[0-9]+(\\.[0-9]*)?")) {
            return Optional.of(Duration.ofMillis((long) (Double.parseDouble(retryAfter) * 1000)));
        }
        try {
            Instant then = ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            return Optional.of(Duration.ofMillis(
                    Math.max(0, Duration.between(Instant.now(), then).toMillis())));
        } catch (DateTimeParseException unstated) {
            return Optional.empty();
        }
    }

    /** The server's own words, wherever its make puts them. */
    String serverMessage() {
        JsonNode tree = JsonText.parse(body)
                .map(json -> json.isArray() ? json.path(0) : json)
                .orElseGet(JsonText::object);
        return Stream.of("/error/message", "/error", "/message", "/detail")
                .map(tree::at)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .findFirst()
                .orElse(body.isBlank() ? "(no message)" : body);
    }

    /** What the user can do, as a sentence after a space; or empty. */
    String advice() {
        String words = serverMessage().toLowerCase(Locale.ROOT);
        return switch (status) {
            case 401, 403 -> " Check OPENAI_API_KEY.";
            case 301, 302, 307, 308 -> " Redirects are not followed; set OPENAI_BASE_URL to the final address.";
            case 200, 404, 405 -> " Check the model's name, and OPENAI_BASE_URL, which usually ends in /v1.";
            default ->
                words.matches("(?s).*\\b(tools?|tool_choice|functions?)\\b.*")
                        ? " If the endpoint cannot call tools, use --no-tool-calls."
                        : "";
        };
    }
}
