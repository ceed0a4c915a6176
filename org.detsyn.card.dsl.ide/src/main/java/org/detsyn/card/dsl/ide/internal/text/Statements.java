package org.detsyn.card.dsl.ide.internal.text;

import java.util.List;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.jspecify.annotations.Nullable;

/**
 * Cuts tokens into statements. The grammar ignores line ends, so to the parser an unfinished fact runs into the next.
 * Here the layout counts too, and the damage stays on its own line.
 */
public final class Statements {
    private final List<Token> tokens;
    private final Statement root = new Statement(null);
    private Statement block = root;
    private @Nullable Statement current;
    private int brackets;

    private Statements(List<Token> tokens) {
        this.tokens = tokens.stream()
                .filter(token -> token.sort() != Token.Sort.COMMENT)
                .toList();
    }

    /** The root. */
    public static Statement of(List<Token> tokens) {
        var statements = new Statements(tokens);
        for (int i = 0; i < statements.tokens.size(); i++) {
            statements.add(i);
        }
        return statements.root;
    }

    private void add(int index) {
        Token token = tokens.get(index);
        if (token.is("}") && block.parent().isPresent()) {
            block.close(token);
            block = block.parent().orElseThrow();
            current = null;
            return;
        }
        Statement statement = current != null && continues(current, index) ? current : start();
        if (token.is("{") && !statement.tokens().isEmpty()) {
            statement.open(token);
            block = statement;
            current = null;
        } else {
            statement.tokens().add(token);
            brackets = Math.max(0, brackets + token.nesting());
        }
    }

    private Statement start() {
        var statement = new Statement(block);
        block.members().add(statement);
        current = statement;
        brackets = 0;
        return statement;
    }

    private boolean continues(Statement statement, int index) {
        Token token = tokens.get(index);
        Token previous = tokens.get(index - 1);
        if (token.position().line() == previous.position().line()) {
            return brackets > 0 || statement.tokens().size() < 3 || !previous.endsValue() || !startsMember(index);
        } else if (startsMember(index)) {
            return false;
        } else if (token.sort() == Token.Sort.SIGN || token.is("over", "from", "to", "then", "at")) {
            return true;
        }
        boolean unfinished = brackets > 0 || !previous.endsValue() || previous.is("over", "from", "to", "then", "at");
        return unfinished
                && (!token.isWord()
                        || token.position().column()
                                > statement.tokens().get(0).position().column());
    }

    private boolean startsMember(int index) {
        Token token = tokens.get(index);
        int next = index + 1;
        while (next + 2 < tokens.size() && tokens.get(next).is(".")) {
            next += 2;
        }
        if (!token.isWord() || next >= tokens.size()) {
            return false;
        }
        Token after = tokens.get(next);
        boolean leads = token.is("require", "registration", "control", "carry")
                || Category.named(token.text()).isPresent();
        return after.position().line() == token.position().line()
                && (after.is("=", "in") || (leads && after.sort() == Token.Sort.NAME));
    }
}
