package org.detsyn.card.dsl.ide.internal.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.ide.internal.text.Repair;
import org.detsyn.card.dsl.ide.internal.text.Statement;
import org.detsyn.card.dsl.ide.internal.text.Statements;
import org.detsyn.card.dsl.ide.internal.text.Token;
import org.detsyn.card.dsl.ide.internal.workspace.Blocks;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.load.Catalog;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.text.Position;

/**
 * Where the cursor stands, and what is known there.
 *
 * @param replaced the word being typed, which a proposal replaces; it may be empty
 * @param statement the one that holds that word
 * @param index of that word among the statement's tokens
 * @param analysis of the file without that statement
 * @param blocks those around the statement, outermost first
 */
record Caret(Position replaced, Statement statement, int index, Analysis analysis, List<BlockSyntax> blocks) {

    static Caret at(Position cursor, List<Token> all, Workspace workspace) {
        Position replaced = wordAround(cursor, all);
        var typed = new Token(Token.Sort.NAME, replaced, replaced.text());
        List<Token> tokens = new ArrayList<>();
        all.stream().filter(token -> token.end() <= replaced.offset()).forEach(tokens::add);
        tokens.add(typed);
        all.stream().filter(token -> token.offset() >= replaced.end()).forEach(tokens::add);
        Statement root = Statements.of(tokens);
        Statement statement = root.withDescendants().stream()
                .filter(candidate -> candidate.tokens().contains(typed))
                .findFirst()
                .orElseThrow();
        Analysis analysis = workspace.analyze(Repair.without(cursor.source(), root, List.of(statement)));
        return new Caret(
                replaced,
                statement,
                statement.tokens().indexOf(typed),
                analysis,
                Blocks.around(analysis, cursor.file(), replaced.offset()));
    }

    /** With its qualifier, as in {@code olt.proc}, or the first half of its unit, as in {@code 25 Gb/}. */
    private static Position wordAround(Position cursor, List<Token> tokens) {
        int start = cursor.offset();
        int end = start;
        int last = (int) tokens.stream()
                        .filter(token -> token.offset() < cursor.offset())
                        .count()
                - 1;
        if (last >= 0 && tokens.get(last).isWord() && tokens.get(last).end() >= start) {
            start = tokens.get(last).offset();
            end = tokens.get(last--).end();
        }
        while (last > 0 && tokens.get(last).end() == start && joins(tokens, last)) {
            start = tokens.get(last - 1).offset();
            last -= 2;
        }
        return cursor.source().at(start, end - start);
    }

    private static boolean joins(List<Token> tokens, int index) {
        Token sign = tokens.get(index);
        Token word = tokens.get(index - 1);
        boolean inUnit = sign.is("/") && index > 1 && tokens.get(index - 2).sort() == Token.Sort.NUMBER;
        return word.isWord() && word.end() == sign.offset() && (sign.is(".") || inUnit);
    }

    /** The statement up to the word being typed. */
    List<Token> before() {
        return statement.tokens().subList(0, index);
    }

    /** The text of the token this far back, or nothing. */
    String back(int tokens) {
        return statement.word(index - tokens);
    }

    /** Whether the word names a fact whose value is written already. */
    boolean hasValue() {
        return statement.word(index + 1).matches("=|in");
    }

    Statement parent() {
        return statement.parent().orElseThrow();
    }

    boolean isInKind() {
        return parent().word(0).equals("kind");
    }

    Optional<BlockSyntax> top() {
        return blocks.stream().findFirst();
    }

    Optional<BlockSyntax> block() {
        return blocks.stream().reduce((outer, inner) -> inner);
    }

    boolean isWithin(Category owner) {
        return top().filter(block -> block.category() == owner).isPresent();
    }

    /** Those of the top-level block. */
    List<BlockSyntax> parts(Category category) {
        return top().map(block -> block.parts(category)).orElse(List.of());
    }

    Catalog catalog() {
        return Blocks.catalog(analysis);
    }
}
