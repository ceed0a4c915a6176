package org.detsyn.card.dsl.ide.internal.text;

import org.detsyn.card.dsl.internal.text.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets and the protocol's lines and columns, which count from 0 in UTF-16 units. */
public final class Ranges {
    private Ranges() {}

    public static Range of(Position position) {
        return new Range(point(position), point(position.source().at(position.end(), 0)));
    }

    private static org.eclipse.lsp4j.Position point(Position position) {
        return new org.eclipse.lsp4j.Position(position.line() - 1, position.column() - 1);
    }

    public static TextEdit edit(Position replaced, String text) {
        return new TextEdit(of(replaced), text);
    }

    /** A point beyond the end of its line, or of the text, counts as that end. */
    public static int offset(String text, org.eclipse.lsp4j.Position point) {
        int start = 0;
        for (int line = 0; line < point.getLine() && start < text.length(); line++) {
            int end = lineEnd(text, start);
            start = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        }
        return start + Math.max(0, Math.min(point.getCharacter(), lineEnd(text, start) - start));
    }

    /** Both ends count, since a cursor stands between letters. */
    public static boolean touches(Position position, int offset) {
        return position.offset() <= offset && offset <= position.end();
    }

    private static int lineEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }
}
