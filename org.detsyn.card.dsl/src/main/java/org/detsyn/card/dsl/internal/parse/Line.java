package org.detsyn.card.dsl.internal.parse;

import java.util.List;

/**
 * A line of formatted text, cut into the columns that its neighbours may share.
 *
 * @param head up to the {@code =} or {@code in} of a fact, or the brace of a one-line block
 * @param tag the provenance of a fact that has the line to itself, and any comment after it
 */
record Line(int indent, Sort sort, String head, String body, String tag) {
    static final Line BLANK = new Line(0, Sort.OTHER, "", "", "");

    /** Neighbours of one sort are aligned. */
    enum Sort {
        FACT,
        REGISTRATION,
        CONTROL,
        INPUT,
        BLOCK,
        OTHER
    }

    boolean alignsWith(Line other) {
        return sort != Sort.OTHER && sort == other.sort && indent == other.indent;
    }

    static List<String> align(List<Line> run) {
        int headWidth = run.stream().mapToInt(line -> width(line.head)).max().orElse(0);
        int bodyWidth = run.stream()
                .filter(line -> !line.tag.isEmpty())
                .mapToInt(line -> width(line.body))
                .max()
                .orElse(0);
        return run.stream()
                .map(line -> (" ".repeat(line.indent) + pad(line.head, headWidth) + " " + pad(line.body, bodyWidth)
                                + (line.body.isEmpty() ? " " : "  ") + line.tag)
                        .stripTrailing())
                .toList();
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - width(text)));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
