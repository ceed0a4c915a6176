package org.detsyn.llm.internal.endpoint;

/** Text from an LLM or its server, made fit for a terminal and a contract. */
public final class Prose {
    /** It opens each finding of an LLM, which nothing has checked. */
    public static final String ATTRIBUTION = "the LLM reports: ";

    private static final int MOST_CHARACTERS = 600;

    private Prose() {}

    /** On one line, without control characters, and cut if it is long. */
    public static String line(String text) {
        return clip(text.replaceAll("[\\s\\p{Z}\\p{Cc}\\p{Cf}\\p{Cs}]+", " ").strip(), MOST_CHARACTERS);
    }

    public static String clip(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + " ...";
    }

    /** As {@link #line}, ending as a sentence does. */
    public static String sentence(String text) {
        String line = line(text);
        return line.matches(".*[.!?]") ? line : line + ".";
    }
}
