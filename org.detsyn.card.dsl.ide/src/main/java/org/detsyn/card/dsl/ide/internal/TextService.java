package org.detsyn.card.dsl.ide.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.detsyn.card.dsl.ide.internal.completion.Completion;
import org.detsyn.card.dsl.ide.internal.fixes.QuickFixes;
import org.detsyn.card.dsl.ide.internal.navigation.Colours;
import org.detsyn.card.dsl.ide.internal.navigation.Hovers;
import org.detsyn.card.dsl.ide.internal.navigation.Navigation;
import org.detsyn.card.dsl.ide.internal.navigation.Outline;
import org.detsyn.card.dsl.ide.internal.navigation.Rename;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.parse.Formatter;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Source;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Hands each message about a text to the feature that answers it. */
final class TextService implements TextDocumentService {
    private final Editing editing;
    private final Workspace workspace;

    TextService(Editing editing) {
        this.editing = editing;
        this.workspace = editing.workspace();
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        editing.change(() -> workspace.put(item.getUri(), item.getVersion(), item.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        editing.change(() -> {
            String text = text(document);
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                Range range = change.getRange();
                text = range == null
                        ? change.getText()
                        : text.substring(0, Ranges.offset(text, range.getStart()))
                                + change.getText()
                                + text.substring(Ranges.offset(text, range.getEnd()));
            }
            workspace.put(document.getUri(), Objects.requireNonNullElse(document.getVersion(), 0), text);
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        editing.change(() -> workspace.close(params.getTextDocument().getUri()));
    }

    /** The file may be new, and not every editor watches the disk. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        editing.change(workspace::rescan);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        var completion = new Completion(workspace, editing.abilities().takesSnippets());
        boolean pathsOnly = Optional.ofNullable(params.getContext())
                .map(CompletionContext::getTriggerCharacter)
                .filter(typed -> !typed.equals("@"))
                .isPresent();
        return at(params, (name, offset) -> Either.forLeft(completion.at(name, offset, pathsOnly)));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return at(params, new Hovers(workspace)::at).thenApply(hover -> hover.orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(params, (name, offset) -> Either.forLeft(new Navigation(workspace).definitions(name, offset)));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclarations = params.getContext().isIncludeDeclaration();
        return at(params, (name, offset) -> new Navigation(workspace).references(name, offset, withDeclarations));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return at(params, (name, offset) -> Either3.forFirst(Ranges.of(new Rename(workspace, name, offset).word())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return at(params, (name, offset) -> new Rename(workspace, name, offset).to(params.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return on(
                params.getTextDocument(),
                name -> Outline.symbols(workspace.readable(name).files().get(0)).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return on(params.getTextDocument(), name -> Outline.folds(workspace.source(name)));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return on(params.getTextDocument(), name -> Colours.of(workspace.source(name), workspace.readable(name)));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        TextDocumentIdentifier document = params.getTextDocument();
        return on(document, name -> {
            int start = Ranges.offset(text(document), params.getRange().getStart());
            int end = Ranges.offset(text(document), params.getRange().getEnd());
            Analysis analysis = workspace.checked(name);
            return analysis.inEditor().stream()
                    .filter(problem -> problem.position().offset() <= end
                            && start <= problem.position().end())
                    .flatMap(problem ->
                            QuickFixes.of(analysis, problem).stream().map(fix -> action(document, problem, fix)))
                    .toList();
        });
    }

    private static Either<Command, CodeAction> action(
            TextDocumentIdentifier document, Diagnostic problem, QuickFixes.Fix fix) {
        var action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(Problems.convert(problem)));
        action.setEdit(new WorkspaceEdit(Map.of(document.getUri(), List.of(fix.edit()))));
        return Either.forRight(action);
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return on(params.getTextDocument(), name -> {
            Source source = workspace.source(name);
            String formatted = Formatter.format(source.text());
            return formatted.equals(source.text())
                    ? List.of()
                    : List.of(Ranges.edit(source.at(0, source.text().length()), formatted));
        });
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return editing.notes(params.getTextDocument().getUri())
                .thenApply(notes -> notes.lenses().stream()
                        .map(lens -> new CodeLens(Ranges.of(lens.position()), new Command(lens.text(), ""), null))
                        .toList());
    }

    private <T> CompletableFuture<T> on(TextDocumentIdentifier document, Function<String, T> work) {
        return editing.answer(() -> work.apply(workspace.name(document.getUri())));
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, BiFunction<String, Integer, T> work) {
        TextDocumentIdentifier document = params.getTextDocument();
        return on(document, name -> work.apply(name, Ranges.offset(text(document), params.getPosition())));
    }

    private String text(TextDocumentIdentifier document) {
        return workspace.text(workspace.name(document.getUri())).orElse("");
    }
}
