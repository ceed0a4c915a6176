package org.detsyn.card.dsl.ide.internal.completion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Statement;
import org.detsyn.card.dsl.ide.internal.text.Token;
import org.detsyn.card.dsl.ide.internal.workspace.Imports;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.detsyn.card.dsl.internal.text.Position;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;

/** Tells from the statement so far what comes next. */
public final class Completion {
    private final Workspace workspace;
    private final boolean snippets;

    /** @param snippets whether the editor takes them */
    public Completion(Workspace workspace, boolean snippets) {
        this.workspace = workspace;
        this.snippets = snippets;
    }

    /** Only paths are wanted after a quote or a slash, which elsewhere starts a text, a comment or a divisor. */
    public List<CompletionItem> at(String name, int offset, boolean pathsOnly) {
        Position cursor = workspace.source(name).at(offset, 0);
        List<Token> tokens = Token.allIn(cursor.source());
        for (int i = 0; i < tokens.size(); i++) {
            if (encloses(tokens.get(i), offset)) {
                boolean isPath =
                        i > 0 && tokens.get(i - 1).is("import") && tokens.get(i).sort() == Token.Sort.STRING;
                return isPath ? paths(tokens.get(i), cursor) : List.of();
            }
        }
        if (pathsOnly) {
            return List.of();
        }
        Caret caret = Caret.at(cursor, tokens, workspace);
        return items(proposals(caret), caret.replaced());
    }

    /** Whether the cursor is inside a string or a comment. */
    private static boolean encloses(Token token, int offset) {
        if (token.offset() >= offset || offset > token.end()) {
            return false;
        }
        String text = token.text();
        return switch (token.sort()) {
            case COMMENT -> offset < token.end() || text.startsWith("//") || !text.endsWith("*/");
            case STRING -> offset < token.end() || !text.matches(".+[\"\u201c\u201d]");
            default -> false;
        };
    }

    private List<CompletionItem> paths(Token string, Position cursor) {
        String typed = string.text().substring(1, cursor.offset() - string.offset());
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        String rest = string.text().substring(1 + folder.length()).replaceFirst("[\"\u201c\u201d]$", "");
        return items(
                Imports.choices(cursor.file(), folder).stream()
                        .map(entry -> Proposal.word(
                                entry,
                                entry.endsWith("/") ? CompletionItemKind.Folder : CompletionItemKind.File,
                                "",
                                "")),
                cursor.source().at(string.offset() + 1 + folder.length(), rest.length()));
    }

    private static Stream<Proposal> proposals(Caret caret) {
        Statement statement = caret.statement();
        boolean topLevel = caret.parent().parent().isEmpty();
        if (caret.index() == 0) {
            return topLevel ? new Templates(caret).topLevel() : new Members(caret).all();
        } else if (caret.back(1).equals("@")) {
            return Values.tags(caret, "");
        } else if (caret.isInKind() && caret.before().stream().noneMatch(token -> token.is("=", "require"))) {
            return caret.before().stream().anyMatch(token -> token.is(":")) ? Headings.types() : Stream.empty();
        } else if (caret.isInKind() || (!topLevel && statement.stated().isPresent() && caret.index() > 1)) {
            return new Values(caret).all();
        }
        return switch (statement.word(0)) {
            case "require" -> new Members(caret).requirements("");
            case "registration", "control" ->
                caret.index() == 1 ? new Members(caret).ranges() : Stream.of(Proposal.keyword("in"));
            case "carry" -> new Route(caret).next();
            default -> new Headings(caret).next();
        };
    }

    private List<CompletionItem> items(Stream<Proposal> proposals, Position replaced) {
        Map<String, CompletionItem> items = new LinkedHashMap<>();
        proposals.forEach(
                proposal -> items.putIfAbsent(proposal.label(), proposal.item(replaced, items.size(), snippets)));
        return List.copyOf(items.values());
    }
}
