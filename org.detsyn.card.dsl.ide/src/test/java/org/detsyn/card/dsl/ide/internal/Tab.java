package org.detsyn.card.dsl.ide.internal;

import static org.detsyn.card.dsl.ide.internal.Editor.await;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An open file. A place in it is given as some of its text, with a bar where the cursor stands. */
final class Tab {
    final String uri;
    final TextDocumentIdentifier id;

    private final Editor editor;
    private final TextDocumentService server;
    private String text;
    private int version = 1;

    Tab(Editor editor, String uri, String text) {
        this.editor = editor;
        this.uri = uri;
        this.text = text;
        id = new TextDocumentIdentifier(uri);
        server = editor.server.getTextDocumentService();
        server.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "card", version, text)));
    }

    String text() {
        return text;
    }

    Position at(String place) {
        String spelt = editor.setting.saved(place);
        int start = text.indexOf(spelt.replace("|", ""));
        assertTrue(start >= 0, () -> "no '" + place + "' in " + text);
        return at(start + Math.max(0, spelt.indexOf('|')));
    }

    Position at(int offset) {
        String before = text.substring(0, offset);
        return new Position((int) before.chars().filter(c -> c == '\n').count(), offset - before.lastIndexOf('\n') - 1);
    }

    private int offset(Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        return start + position.getCharacter();
    }

    String text(Range range) {
        return text.substring(offset(range.getStart()), offset(range.getEnd()));
    }

    void replace(String old, String typed) {
        apply(List.of(new TextEdit(new Range(at(old), at(old + "|")), editor.setting.saved(typed))));
    }

    /** Sends them as one incremental change. */
    void apply(List<? extends TextEdit> edits) {
        List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
        for (TextEdit edit : edits.stream()
                .sorted(Comparator.comparing(one -> -offset(one.getRange().getStart())))
                .toList()) {
            Range range = edit.getRange();
            text = text.substring(0, offset(range.getStart()))
                    + edit.getNewText()
                    + text.substring(offset(range.getEnd()));
            changes.add(new TextDocumentContentChangeEvent(range, edit.getNewText()));
        }
        server.didChange(new DidChangeTextDocumentParams(new VersionedTextDocumentIdentifier(uri, ++version), changes));
    }

    void close() {
        server.didClose(new DidCloseTextDocumentParams(id));
    }

    /** Once the server has nothing more to say: the lenses come after the kernel's warnings. */
    List<Diagnostic> diagnostics() {
        lenses();
        return editor.diagnostics(uri, published -> Objects.equals(published.getVersion(), version));
    }

    /** Each as its code and the text that it marks. */
    List<String> problems() {
        return diagnostics().stream()
                .map(problem -> problem.getCode().getLeft() + " " + text(problem.getRange()))
                .toList();
    }

    List<CompletionItem> complete(Position position) {
        return await(server.completion(new CompletionParams(id, position))).getLeft();
    }

    List<String> labels(String place) {
        return complete(at(place)).stream().map(CompletionItem::getLabel).toList();
    }

    CompletionItem item(String place, String label) {
        return complete(at(place)).stream()
                .filter(item -> item.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
    }

    void accept(String place, String label) {
        apply(List.of(item(place, label).getTextEdit().getLeft()));
    }

    String hover(String place) {
        Hover hover = await(server.hover(new HoverParams(id, at(place))));
        return hover == null ? "" : hover.getContents().getRight().getValue();
    }

    List<? extends Location> definitions(String place) {
        return await(server.definition(new DefinitionParams(id, at(place)))).getLeft();
    }

    List<? extends Location> references(String place, boolean withDeclarations) {
        return await(server.references(new ReferenceParams(id, at(place), new ReferenceContext(withDeclarations))));
    }

    Map<String, List<TextEdit>> rename(String place, String name) {
        return await(server.rename(new RenameParams(id, at(place), name))).getChanges();
    }

    List<DocumentSymbol> symbols() {
        return await(server.documentSymbol(new DocumentSymbolParams(id))).stream()
                .map(Either::getRight)
                .toList();
    }

    List<FoldingRange> folds() {
        return await(server.foldingRange(new FoldingRangeRequestParams(id)));
    }

    /** Each as its text and its type. */
    List<String> colours() {
        List<String> types = editor.greeting
                .getCapabilities()
                .getSemanticTokensProvider()
                .getLegend()
                .getTokenTypes();
        List<Integer> data =
                await(server.semanticTokensFull(new SemanticTokensParams(id))).getData();
        List<String> lines = text.lines().toList();
        List<String> colours = new ArrayList<>();
        for (int i = 0, line = 0, column = 0; i < data.size(); i += 5) {
            line += data.get(i);
            column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
            colours.add(lines.get(line).substring(column, column + data.get(i + 2)) + " " + types.get(data.get(i + 3)));
        }
        return colours;
    }

    Map<String, CodeAction> fixes(Range range) {
        Map<String, CodeAction> fixes = new LinkedHashMap<>();
        await(server.codeAction(new CodeActionParams(id, range, new CodeActionContext(List.of()))))
                .forEach(fix -> fixes.put(fix.getRight().getTitle(), fix.getRight()));
        return fixes;
    }

    Map<String, CodeAction> fixes(String place) {
        return fixes(new Range(at(place), at(place)));
    }

    void fix(String place, String title) {
        Map<String, CodeAction> fixes = fixes(place);
        assertTrue(fixes.containsKey(title), fixes.keySet()::toString);
        apply(fixes.get(title).getEdit().getChanges().get(uri));
    }

    List<? extends TextEdit> format() {
        return await(server.formatting(new DocumentFormattingParams(id, new FormattingOptions(2, true))));
    }

    /** Each as the name that it stands above, and its text. */
    List<String> lenses() {
        return await(server.codeLens(new CodeLensParams(id))).stream()
                .map(lens -> text(lens.getRange()) + " | " + lens.getCommand().getTitle())
                .toList();
    }
}
