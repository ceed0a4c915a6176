package org.detsyn.card.dsl.ide.internal.navigation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.ide.internal.text.Statement;
import org.detsyn.card.dsl.ide.internal.text.Statements;
import org.detsyn.card.dsl.ide.internal.text.Token;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.syntax.KindSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Source;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.SymbolKind;

/** The structure of a file. */
public final class Outline {
    private static final int DETAIL_WIDTH = 60;

    private Outline() {}

    public static List<DocumentSymbol> symbols(FileSyntax file) {
        Map<Integer, Position> kinds = new HashMap<>();
        for (Statement kind : Statements.of(Token.allIn(file.source())).members()) {
            kind.closing().filter(brace -> kind.tokens().size() > 1).ifPresent(brace -> {
                int start = kind.tokens().get(0).offset();
                kinds.put(kind.tokens().get(1).offset(), file.source().at(start, brace.end() - start));
            });
        }
        return inOrder(Stream.concat(
                file.kinds().stream()
                        .map(kind -> symbol(
                                kind,
                                kinds.getOrDefault(
                                        kind.name().position().offset(),
                                        kind.name().position()))),
                file.blocks().stream().map(Outline::symbol)));
    }

    /** Each block but for its closing line, and each comment or list of several lines. */
    public static List<FoldingRange> folds(Source source) {
        List<Token> tokens = Token.allIn(source);
        List<FoldingRange> folds = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.is("{", "[")) {
                open.push(token);
            } else if (token.is("}", "]")) {
                while (token.is("}") && !open.isEmpty() && open.element().is("[")) {
                    open.pop();
                }
                if (!open.isEmpty() && open.element().is(token.is("}") ? "{" : "[")) {
                    folds.add(new FoldingRange(
                            open.pop().position().line() - 1, token.position().line() - 2));
                }
            } else if (token.sort() == Token.Sort.COMMENT) {
                var comment = new FoldingRange(
                        token.position().line() - 1, source.at(token.end(), 0).line() - 1);
                comment.setKind(FoldingRangeKind.Comment);
                folds.add(comment);
            }
        }
        return folds.stream()
                .filter(fold -> fold.getEndLine() > fold.getStartLine())
                .sorted(Comparator.comparing(FoldingRange::getStartLine))
                .toList();
    }

    private static DocumentSymbol symbol(KindSyntax kind, Position whole) {
        Stream<DocumentSymbol> facts = kind.facts().stream()
                .map(fact -> symbol(
                        fact.name(),
                        SymbolKind.Field,
                        fact.name().position(),
                        CardWriter.expression(fact.type()),
                        Stream.empty()));
        return symbol(kind.name(), SymbolKind.Interface, whole, "kind of " + kind.base(), facts);
    }

    private static DocumentSymbol symbol(BlockSyntax block) {
        Category category = block.category();
        return symbol(
                block.name(),
                category == category.owner() ? SymbolKind.Class : SymbolKind.Struct,
                block.position(),
                category.keyword() + block.kind().map(kind -> " : " + kind).orElse(""),
                Stream.concat(
                        block.facts().stream().map(Outline::symbol),
                        block.parts().stream().map(Outline::symbol)));
    }

    private static DocumentSymbol symbol(FactSyntax fact) {
        var name = new Name(
                fact.name().text().replace(FactSyntax.REQUIRE, "require "),
                fact.name().position());
        String value = CardWriter.value(fact);
        return symbol(
                name,
                fact.role().isRange() ? SymbolKind.Variable : SymbolKind.Property,
                fact.position(),
                value.length() > DETAIL_WIDTH ? value.substring(0, DETAIL_WIDTH) + "..." : value,
                Stream.empty());
    }

    private static DocumentSymbol symbol(
            Name name, SymbolKind kind, Position whole, String detail, Stream<DocumentSymbol> children) {
        return new DocumentSymbol(
                name.text(), kind, Ranges.of(whole), Ranges.of(name.position()), detail, inOrder(children));
    }

    /** Editors refuse a symbol without a name. */
    private static List<DocumentSymbol> inOrder(Stream<DocumentSymbol> symbols) {
        return symbols.filter(symbol -> !symbol.getName().isEmpty())
                .sorted(Comparator.comparing((DocumentSymbol symbol) ->
                                symbol.getRange().getStart().getLine())
                        .thenComparing(symbol -> symbol.getRange().getStart().getCharacter()))
                .toList();
    }
}
