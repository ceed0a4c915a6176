package org.detsyn.llm.internal.endpoint;

import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import okhttp3.HttpUrl;
import org.detsyn.kernel.internal.BadInputException;

/**
 * How to reach an endpoint.
 *
 * @param timeout the longest wait for one reply
 */
public record Connection(URI baseUrl, ApiKey key, Duration timeout) {
    private static final String OPENAI = "https://api.openai.com/v1";

    /** From the environment, whose variables are looked up by name; throws {@link BadInputException}. */
    public static Connection from(Function<String, Optional<String>> variables, Duration timeout) {
        Optional<String> key = variables.apply("OPENAI_API_KEY");
        Optional<String> baseUrl = variables.apply("OPENAI_BASE_URL");
        if (key.isEmpty() && baseUrl.isEmpty()) {
            throw new BadInputException("no LLM is set up, so nothing was contacted. Set OPENAI_API_KEY for OpenAI, or"
                    + " OPENAI_BASE_URL for a compatible endpoint (such as http://localhost:11434/v1), and name the"
                    + " model with --model or DETSYN_MODEL.");
        }
        return new Connection(parse(baseUrl.orElse(OPENAI)), new ApiKey(key.orElse("")), timeout);
    }

    /** The message does not repeat the text, which may hold a secret. */
    private static URI parse(String text) {
        HttpUrl url = HttpUrl.parse(text.replaceFirst("(/chat/completions)?/*$", ""));
        if (url == null || !url.username().isEmpty() || !url.password().isEmpty() || url.query() != null) {
            throw new BadInputException(
                    "OPENAI_BASE_URL must be an http or https address with no user name or query, such as http://localhost:11434/v1.");
        }
        return url.uri();
    }
}
