package org.detsyn.card.dsl.internal.parse;

import java.util.List;
import org.eclipse.xtext.parser.IParseResult;

/**
 * Lays a Card out: indents by two spaces, spaces the signs, and aligns neighbouring facts and one-line blocks. It changes
 * only white space, keeps the author's line breaks, and allows one blank line in a row.
 */
public final class Formatter {
    private Formatter() {}

    /** The text laid out, with the line ends that it had. Text with a syntax error comes back as it is. */
    public static String format(String text) {
        IParseResult tree = Parsing.tree(text);
        if (tree.hasSyntaxErrors()) {
            return text;
        }
        List<Line> lines = LineBuilder.lines(tree.getRootNode());
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        StringBuilder formatted = new StringBuilder();
        for (int start = 0, end; start < lines.size(); start = end) {
            end = start + 1;
            while (end < lines.size() && lines.get(end).alignsWith(lines.get(start))) {
                end++;
            }
            for (String line : Line.align(lines.subList(start, end))) {
                formatted.append(line.replace("\n", lineEnd)).append(lineEnd);
            }
        }
        return formatted.toString();
    }
}
