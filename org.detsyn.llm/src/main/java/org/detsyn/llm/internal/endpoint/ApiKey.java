package org.detsyn.llm.internal.endpoint;

import java.util.regex.Pattern;
import org.detsyn.kernel.internal.BadInputException;

/** The secret that an endpoint may need. It is never printed, and is taken out of whatever is. */
public final class ApiKey {
    private static final String MASK = "[key]";

    /** Local servers take any key, and people give them words such as "none", which a reply may well hold. */
    private static final Pattern PLACEHOLDER = Pattern.compile("[A-Za-z]{0,9}|.{0,5}");

    private final String value;

    /** The empty text stands for no key. */
    public ApiKey(String value) {
        if (!value.matches("[!-~]*")) {
            throw new BadInputException(
                    "OPENAI_API_KEY holds a space or a character that is not ASCII. Copy it again.");
        }
        this.value = value;
    }

    /** The SDK insists on a key. */
    String bearer() {
        return value.isEmpty() ? "none" : value;
    }

    /** For a server's error, which often quotes the key that it refuses. */
    String maskInError(String message) {
        return value.isEmpty() ? message : maskIn(message).replaceAll("\\b" + Pattern.quote(value) + "\\b", MASK);
    }

    /** For the text of a conversation. */
    String maskIn(String text) {
        return PLACEHOLDER.matcher(value).matches() ? text : text.replace(value, MASK);
    }
}
