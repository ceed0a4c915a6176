package org.detsyn.card.dsl.internal.parse;

import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_ID;
import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_INTEGER;
import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_ML_COMMENT;
import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_SL_COMMENT;
import static org.detsyn.card.dsl.parser.antlr.internal.InternalCardLexer.RULE_WS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.detsyn.card.dsl.card.Block;
import org.detsyn.card.dsl.card.Kind;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Source;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;

/** Turns the parser's failures into diagnostics in the user's terms. The issue data is the offset and the length. */
public class SyntaxErrors implements ISyntaxErrorMessageProvider {
    /** The first error of a parse. Later ones mostly follow from it. */
    static Optional<Diagnostic> first(IParseResult result, Source source) {
        List<Diagnostic> errors = new ArrayList<>();
        for (INode node : result.getSyntaxErrors()) {
            SyntaxErrorMessage error = node.getSyntaxErrorMessage();
            String[] place = error.getIssueData();
            Position position = source.at(Integer.parseInt(place[0]), Integer.parseInt(place[1]));
            errors.add(new Diagnostic(error.getIssueCode(), Diagnostic.Severity.ERROR, position, error.getMessage()));
        }
        return errors.stream()
                .min(Comparator.comparing(error -> error.position().offset()));
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        if (failure == null || !(failure.input instanceof TokenStream tokens)) {
            return unreadable(context);
        }
        int index = failure.token.getType() == Token.EOF ? tokens.size() : failure.token.getTokenIndex();
        var stumble =
                new Stumble(words(tokens, index - 1, -1), words(tokens, index, 1), expected(context), place(context));
        int offset = stumble.found().offset();
        Stumble.Explanation explanation = ((TokenGuard) tokens.getTokenSource())
                .refusal()
                .filter(refusal -> stumble.reaches(refusal.offset()))
                .map(refusal ->
                        new Stumble.Explanation(Code.LIMIT, Math.min(offset, refusal.offset()), 1, refusal.message()))
                .orElseGet(stumble::explain);
        return message(explanation.code(), explanation.offset(), explanation.length(), explanation.message());
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
        return unreadable(context);
    }

    private static SyntaxErrorMessage unreadable(IErrorContext context) {
        INode node = context.getCurrentNode();
        return message(
                Code.SYNTAX, node == null ? 0 : node.getTotalEndOffset(), 1, "this cannot be read as part of a Card");
    }

    private static SyntaxErrorMessage message(Code code, int offset, int length, String text) {
        return new SyntaxErrorMessage(text, code.id(), new String[] {String.valueOf(offset), String.valueOf(length)});
    }

    /** The nearest few words in one direction, nearest first. */
    private static List<Stumble.Word> words(TokenStream tokens, int from, int step) {
        List<Stumble.Word> words = new ArrayList<>();
        for (int i = from; i >= 0 && i < tokens.size() && words.size() < Stumble.SIGHT; i += step) {
            CommonToken token = (CommonToken) tokens.get(i);
            int type = token.getType();
            if (type != RULE_WS && type != RULE_ML_COMMENT && type != RULE_SL_COMMENT) {
                words.add(new Stumble.Word(
                        token.getText(),
                        token.getStartIndex(),
                        token.getLine(),
                        type == RULE_INTEGER,
                        type == RULE_ID));
            }
        }
        return words;
    }

    private static String expected(IParserErrorContext context) {
        if (!(context.getRecognitionException() instanceof MismatchedTokenException mismatch)
                || mismatch.expecting < 0) {
            return "";
        }
        String token = context.getTokenNames()[mismatch.expecting];
        return switch (token) {
            case "RULE_STRING" -> "text in double quotes";
            case "RULE_INTEGER" -> "digits";
            case "RULE_ID" -> "a name";
            default -> token.startsWith("'") ? token : "";
        };
    }

    private static Stumble.Place place(IParserErrorContext context) {
        for (INode node = context.getCurrentNode(); node != null; node = node.getParent()) {
            if (node.hasDirectSemanticElement() && node.getSemanticElement() instanceof Kind) {
                return Stumble.Place.KIND;
            } else if (node.hasDirectSemanticElement() && node.getSemanticElement() instanceof Block) {
                return Stumble.Place.BLOCK;
            }
        }
        return Stumble.Place.FILE;
    }
}
