package org.detsyn.card.dsl.ide.internal.navigation;

import static org.eclipse.lsp4j.SemanticTokenTypes.Comment;
import static org.eclipse.lsp4j.SemanticTokenTypes.Decorator;
import static org.eclipse.lsp4j.SemanticTokenTypes.EnumMember;
import static org.eclipse.lsp4j.SemanticTokenTypes.Keyword;
import static org.eclipse.lsp4j.SemanticTokenTypes.Property;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.detsyn.card.dsl.ide.internal.text.Token;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Source;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic colours for every token, so that an editor needs no grammar of its own. */
public final class Colours {
    public static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of(
                    Keyword,
                    Comment,
                    SemanticTokenTypes.String,
                    SemanticTokenTypes.Number,
                    SemanticTokenTypes.Type,
                    SemanticTokenTypes.Class,
                    Property,
                    SemanticTokenTypes.Parameter,
                    SemanticTokenTypes.Function,
                    EnumMember,
                    Decorator),
            List.of());

    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");

    private final Links links;
    private final Set<Links.Place> parameters = new HashSet<>();
    private final Set<String> choices = new HashSet<>(Type.TRUTH.choices());
    private final List<Integer> data = new ArrayList<>();
    private int line = 1;
    private int column = 1;

    private Colours(Analysis analysis) {
        links = new Links(List.of(analysis));
        analysis.blocks().stream()
                .flatMap(block -> block.cells().stream())
                .filter(Cell::isRange)
                .forEach(cell -> parameters.add(Links.Place.of(cell.position())));
        analysis.kinds().all().values().stream()
                .flatMap(kind -> kind.facts().values().stream())
                .forEach(fact -> choices.addAll(fact.type().choices()));
    }

    /** Of the text as it is, though the analysis may be of a repaired one. */
    public static SemanticTokens of(Source source, Analysis analysis) {
        Map<Integer, Word> words = new HashMap<>();
        Word.allIn(analysis.files().get(0))
                .forEach(word -> words.put(word.position().offset(), word));
        var colours = new Colours(analysis);
        int done = 0;
        boolean tag = false;
        for (Token token : Token.allIn(source)) {
            Word word = words.get(token.offset());
            if (token.offset() < done) {
                continue;
            } else if (word != null) {
                colours.add(word.position(), colours.type(word));
                done = word.position().end();
            } else if (token.is("@") || (tag && token.isWord())) {
                colours.add(token.position(), Decorator);
            } else {
                type(token).ifPresent(type -> colours.add(token.position(), type));
            }
            tag = token.is("@");
        }
        return new SemanticTokens(colours.data);
    }

    private String type(Word word) {
        return switch (word.role()) {
            case KIND, TYPE -> SemanticTokenTypes.Type;
            case BLOCK, QUALIFIER -> SemanticTokenTypes.Class;
            case FACT, REQUIREMENT -> Property;
            case PARAMETER -> SemanticTokenTypes.Parameter;
            case FUNCTION -> SemanticTokenTypes.Function;
            case UNIT -> SemanticTokenTypes.Number;
            case REFERENCE -> typeOfReference(word.position());
        };
    }

    private String typeOfReference(Position word) {
        List<Position> meant = links.declarationsOf(word);
        if (meant.isEmpty() && choices.contains(word.text())) {
            return EnumMember;
        }
        return meant.stream().map(Links.Place::of).anyMatch(parameters::contains)
                ? SemanticTokenTypes.Parameter
                : Property;
    }

    private static Optional<String> type(Token token) {
        return switch (token.sort()) {
            case KEYWORD -> Optional.of(Keyword);
            case NUMBER -> Optional.of(SemanticTokenTypes.Number);
            case STRING -> Optional.of(SemanticTokenTypes.String);
            case COMMENT -> Optional.of(Comment);
            case NAME, SIGN -> Optional.empty();
        };
    }

    /** The protocol wants each line by itself, and each place relative to the one before. */
    private void add(Position position, String type) {
        LINE.matcher(position.text()).results().forEach(part -> {
            Position start = position.source().at(position.offset() + part.start(), 0);
            int lines = start.line() - line;
            int columns = start.column() - (lines == 0 ? column : 1);
            data.addAll(List.of(
                    lines,
                    columns,
                    part.end() - part.start(),
                    LEGEND.getTokenTypes().indexOf(type),
                    0));
            line = start.line();
            column = start.column();
        });
    }
}
