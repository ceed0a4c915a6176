package org.detsyn.card.dsl.internal.text;

import java.util.List;
import java.util.Locale;

/**
 * A problem at a place in a Card.
 *
 * @param code stable, such as {@code wrong-dimension}
 * @param data for quick fixes; its meaning depends on the code
 */
public record Diagnostic(String code, Severity severity, Position position, String message, List<String> data) {
    private static final int SHOWN_BEFORE = 100;
    private static final int SHOWN_WIDTH = 160;

    /** Only an error stops a Card from being used. */
    public enum Severity {
        ERROR,
        WARNING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Diagnostic {
        data = List.copyOf(data);
    }

    public Diagnostic(String code, Severity severity, Position position, String message) {
        this(code, severity, position, message, List.of());
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** For a terminal: place and message, the source line, and a marker under it. No final line end. */
    public String render() {
        String heading = printable(position + ": " + severity.label() + ": " + message + " [" + code + "]");
        String line = position.source().line(position.line());
        if (line.isBlank()) {
            return heading;
        }
        int column = Math.min(position.column() - 1, line.length());
        int from = Math.max(0, column - SHOWN_BEFORE);
        String shown = printable(line.substring(from, Math.min(line.length(), from + SHOWN_WIDTH)));
        String indent = shown.substring(0, column - from).replaceAll("[^\t]", " ");
        int width = Math.max(1, Math.min(position.length(), shown.length() - (column - from)));
        return heading + "\n  " + shown + "\n  " + indent + "^".repeat(width);
    }

    /** A Card may come from anyone, so its control characters must not reach the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}&&[^\t]]", "?");
    }
}
