package org.detsyn.card.dsl.internal.parse;

import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_ANY_OTHER;
import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_WS;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.detsyn.card.dsl.internal.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the recursive parser within its stack and heap. Where a limit is passed, the rest of the text becomes one token
 * that no rule accepts.
 */
final class TokenGuard implements TokenSource {
    private final TokenSource lexer;
    private final CharStream text;
    private final Deque<Bracket> open = new ArrayDeque<>();
    private int tokens;
    private int operators;
    private @Nullable Diagnosis refusal;

    /** Where the guard stopped, and why. */
    record Diagnosis(int offset, String message) {}

    /** The operators counted before a bracket opened, and the most in any item within it. */
    private record Bracket(int before, int most) {}

    TokenGuard(TokenSource lexer, CharStream text) {
        this.lexer = lexer;
        this.text = text;
    }

    Optional<Diagnosis> refusal() {
        return Optional.ofNullable(refusal);
    }

    @Override
    public Token nextToken() {
        if (refusal != null) {
            return Token.EOF_TOKEN;
        }
        Token token = lexer.nextToken();
        if (token.getType() == Token.EOF || token.getType() == RULE_WS) {
            return token;
        }
        if (token.getType() == Token.INVALID_TOKEN_TYPE) {
            // An unclosed text or comment. As an ordinary token it reaches SyntaxErrors with its neighbours.
            token.setType(RULE_ANY_OTHER);
            token.setChannel(Token.DEFAULT_CHANNEL);
        }
        count(token.getText());
        Optional<String> excess = excess();
        if (excess.isEmpty()) {
            return token;
        }
        int start = ((CommonToken) token).getStartIndex();
        refusal = new Diagnosis(start, excess.get());
        return new CommonToken(text, RULE_ANY_OTHER, Token.DEFAULT_CHANNEL, start, text.size() - 1);
    }

    private void count(String token) {
        tokens++;
        switch (token) {
            case "(", "[", "{" -> open.push(new Bracket(operators, operators));
            case ")", "]" ->
                operators = open.isEmpty()
                        ? operators
                        : Math.max(operators, open.pop().most());
            case "}" -> {
                open.poll();
                operators = 0;
            }
            case "," -> {
                Bracket bracket = open.poll();
                if (bracket != null) {
                    open.push(new Bracket(bracket.before(), Math.max(bracket.most(), operators)));
                    operators = bracket.before();
                }
            }
            case "+", "-", "*", "/" -> operators++;
            case "=", "in", ":", "<=", ">=" ->
                operators = !open.isEmpty() && open.peek().before() > 0 ? operators : 0;
            default -> {}
        }
    }

    private Optional<String> excess() {
        if (open.size() > Limits.NESTING) {
            return Optional.of(
                    "brackets are nested more than " + Limits.NESTING + " deep; name the inner parts as facts");
        } else if (operators > Limits.OPERATORS) {
            return Optional.of(
                    "this expression has more than " + Limits.OPERATORS + " operators in a row; split it into facts");
        } else if (tokens > Limits.TOKENS) {
            return Optional.of("this file has more than " + Limits.TOKENS + " words and signs; shorten it");
        }
        return Optional.empty();
    }

    @Override
    public String getSourceName() {
        return lexer.getSourceName();
    }
}
