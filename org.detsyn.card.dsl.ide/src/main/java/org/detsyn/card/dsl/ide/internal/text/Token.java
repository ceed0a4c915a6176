package org.detsyn.card.dsl.ide.internal.text;

import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_ID;
import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_INTEGER;
import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_WS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer;

/** A word or a sign, as the grammar's lexer cuts it. A string or a comment may lack its end. */
public record Token(Sort sort, Position position, String text) {
    /** A keyword may also serve as a name. */
    public enum Sort {
        NAME,
        KEYWORD,
        NUMBER,
        STRING,
        COMMENT,
        SIGN
    }

    /** All but the white space. */
    public static List<Token> allIn(Source source) {
        var lexer = new InternalCardLexer(new ANTLRStringStream(source.text()));
        List<Token> tokens = new ArrayList<>();
        for (var next = lexer.nextToken(); next.getType() != CommonToken.EOF; next = lexer.nextToken()) {
            if (next.getType() != RULE_WS) {
                var cut = (CommonToken) next;
                Position whole = source.at(cut.getStartIndex(), cut.getStopIndex() + 1 - cut.getStartIndex());
                String text = whole.text();
                Sort sort = sort(next.getType(), text);
                // The lexer gives up on an open string only after it has read the line end.
                String kept = sort == Sort.STRING ? text.replaceFirst("[\\r\\n]+$", "") : text;
                tokens.add(new Token(sort, source.at(whole.offset(), kept.length()), kept));
            }
        }
        return tokens;
    }

    private static Sort sort(int type, String text) {
        if (type == RULE_ID) {
            return Sort.NAME;
        } else if (type == RULE_INTEGER) {
            return Sort.NUMBER;
        } else if (text.startsWith("//") || text.startsWith("/*")) {
            return Sort.COMMENT;
        }
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        if ("\"\u201c\u201d\u201e".indexOf(first) >= 0) {
            return Sort.STRING;
        }
        return first >= 'a' && first <= 'z' ? Sort.KEYWORD : Sort.SIGN;
    }

    public boolean isWord() {
        return sort == Sort.NAME || sort == Sort.KEYWORD;
    }

    public boolean is(String... texts) {
        return Arrays.asList(texts).contains(text);
    }

    /** Whether a value can end here. */
    public boolean endsValue() {
        return sort == Sort.SIGN ? is(")", "]", "%") : !is("in");
    }

    /** 1 for an opening round or square bracket, -1 for a closing one. */
    public int nesting() {
        return is("(", "[") ? 1 : is(")", "]") ? -1 : 0;
    }

    public int offset() {
        return position.offset();
    }

    public int end() {
        return position.end();
    }
}
