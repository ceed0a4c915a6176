package org.detsyn.card.dsl.ide.internal.text;

import java.util.List;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.text.Source;

/** Makes a half-typed text parse, by blanking its broken statements and closing its blocks. Nothing else moves. */
public final class Repair {
    private final String text;
    private final StringBuilder repaired;

    private Repair(String text) {
        this.text = text;
        this.repaired = new StringBuilder(text);
    }

    public static FileSyntax of(Source source) {
        return without(source, Statements.of(Token.allIn(source)), List.of());
    }

    /** With some statements left out, broken or not. */
    public static FileSyntax without(Source source, Statement root, List<Statement> omitted) {
        var repair = new Repair(source.text());
        omitted.forEach(repair::blank);
        FileSyntax file = Parsing.file(new Source(source.name(), repair.closed(root)));
        if (file.syntaxError().isEmpty()) {
            return file;
        }
        root.withDescendants().stream().skip(1).filter(repair::isBroken).forEach(repair::blank);
        return Parsing.file(new Source(source.name(), repair.closed(root)));
    }

    private boolean isBroken(Statement statement) {
        List<Token> tokens = statement.tokens();
        String alone = text.substring(
                        tokens.get(0).offset(), tokens.get(tokens.size() - 1).end())
                + (statement.opening().isPresent() ? " {}" : "");
        Statement parent = statement.parent().orElseThrow();
        String heading = parent.word(0).equals("kind") ? "kind k : carrier" : "carrier c";
        String wrapped = parent.parent().isEmpty() ? alone : heading + " { " + alone + "\n}";
        return Parsing.file(new Source("", wrapped)).syntaxError().isPresent();
    }

    private void blank(Statement statement) {
        List<Token> tokens = statement.tokens();
        int end = statement.opening().isEmpty()
                ? tokens.get(tokens.size() - 1).end()
                : statement.closing().map(Token::end).orElse(text.length());
        for (int i = tokens.get(0).offset(); i < end; i++) {
            if (!Character.isWhitespace(text.charAt(i))) {
                repaired.setCharAt(i, ' ');
            }
        }
    }

    private String closed(Statement root) {
        long unclosed = root.withDescendants().stream()
                .filter(block -> block.closing().isEmpty())
                .flatMap(block -> block.opening().stream())
                .filter(brace -> repaired.charAt(brace.offset()) == '{')
                .count();
        return repaired + (unclosed == 0 ? "" : "\n" + "}".repeat((int) unclosed));
    }
}
