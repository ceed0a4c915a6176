package org.detsyn.card.dsl.internal.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A named text, such as a file, with an index of its lines. */
public final class Source {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    public Source(String name, String text) {
        this.name = name;
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || endsLine(text, i - 1))
                .toArray();
    }

    private static boolean endsLine(String text, int index) {
        char c = text.charAt(index);
        return c == '\n' || (c == '\r' && !text.startsWith("\n", index + 1));
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** A stretch of this text, cut to fit it. */
    public Position at(int offset, int length) {
        int start = Math.max(0, Math.min(offset, text.length()));
        return new Position(this, start, Math.max(0, Math.min(length, text.length() - start)));
    }

    /** Counted from 1. */
    int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int startOf(int line) {
        return lineStarts[line - 1];
    }

    String line(int line) {
        return text.substring(startOf(line), line < lineStarts.length ? lineStarts[line] : text.length())
                .stripTrailing();
    }
}
