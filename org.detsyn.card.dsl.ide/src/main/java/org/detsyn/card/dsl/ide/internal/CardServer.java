package org.detsyn.card.dsl.ide.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.navigation.Colours;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * Speaks the Language Server Protocol for Cards. It stands on LSP4J and the Xtext parser, but not on Xtext's own server,
 * which builds the whole workspace before it answers and finds names through cross-references that Cards do not have.
 */
public final class CardServer implements LanguageServer {
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private final Editing editing;
    private final TextService texts;
    private final FolderService folders;
    private volatile boolean shutDown;

    private CardServer(Path cache) {
        editing = new Editing(new Workspace(cache));
        texts = new TextService(editing);
        folders = new FolderService(editing);
    }

    /**
     * Serves one editor until it says exit or its input ends, and returns the exit status.
     *
     * @param cache a folder for copies of the kind library
     */
    public static int serve(InputStream in, OutputStream out, Path cache) {
        var server = new CardServer(cache);
        ExecutorService reader = Editing.thread("detsyn-input");
        try (Editing editing = server.editing) {
            Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, reader, null);
            editing.connect(launcher.getRemoteProxy());
            Future<?> unused = launcher.startListening();
            // The reader is one thread, so this runs when the input has ended.
            reader.execute(() -> server.status.complete(0));
            return server.status.join();
        } finally {
            reader.shutdown();
        }
    }

    @Override
    @SuppressWarnings("deprecation") // Some editors send only the root.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        List<String> roots = params.getWorkspaceFolders() == null
                ? Stream.ofNullable(params.getRootUri()).toList()
                : params.getWorkspaceFolders().stream()
                        .map(WorkspaceFolder::getUri)
                        .toList();
        roots.forEach(editing.workspace()::addFolder);
        editing.adaptTo(Abilities.of(params.getCapabilities()));
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(), new ServerInfo("Detsyn")));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (editing.abilities().watchesFiles()) {
            var cards = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*.card"))));
            var unused = editing.client()
                    .registerCapability(new RegistrationParams(
                            List.of(new Registration("cards", "workspace/didChangeWatchedFiles", cards))));
        }
    }

    private static ServerCapabilities capabilities() {
        var capabilities = new ServerCapabilities();
        var sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        capabilities.setTextDocumentSync(sync);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("@", "\"", "/")));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setRenameProvider(new RenameOptions(true));
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        capabilities.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
        capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setCodeLensProvider(new CodeLensOptions(false));
        var folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
        return capabilities;
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        status.complete(shutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return texts;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return folders;
    }
}
