package org.detsyn.llm.internal.chat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The fixed texts that an LLM is sent, and the marking of those that are not ours. */
public final class Prompts {
    private Prompts() {}

    public static String read(String name) {
        try (InputStream in = Prompts.class.getResourceAsStream("/org/detsyn/llm/prompts/" + name + ".md")) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Code without the Markdown fence that LLMs like to put around it. */
    public static String unfenced(String code) {
        return code.replaceAll("(?m)^ *```\\w*$", "").strip();
    }

    /** Fences off a text that anyone may have written, so that it cannot close the fence itself. */
    public static String data(String text) {
        return "<data>\n" + text.strip().replaceAll("(?i)<(?=\\s*+/?\\s*+data\\b)", "&lt;") + "\n</data>";
    }
}
