package org.detsyn.card.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** An editor that talks to a real server through pipes. */
final class Editor implements LanguageClient, AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;
    /** A test ends without waiting for the server's last words, and the library would log each that gets no answer. */
    private static final Logger TRANSPORT = Logger.getLogger("org.eclipse.lsp4j.jsonrpc");

    static {
        TRANSPORT.setLevel(Level.OFF);
    }

    final Path folder;
    final Setting setting;
    final LanguageServer server;
    final InitializeResult greeting;
    final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    final BlockingQueue<String> requests = new LinkedBlockingQueue<>();

    private final Map<String, PublishDiagnosticsParams> diagnostics = new HashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final OutputStream toServer;
    private final OutputStream fromServer;

    Editor(Path temporary, Setting setting, boolean capable) throws IOException {
        this.setting = setting;
        folder = Files.createDirectories(temporary.resolve(setting.folder()));
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        fromServer = Channels.newOutputStream(down.sink());
        threads.execute(() -> exitStatus.complete(
                CardServer.serve(Channels.newInputStream(up.source()), fromServer, temporary.resolve("cache"))));
        toServer = Channels.newOutputStream(up.sink());
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, Channels.newInputStream(down.source()), toServer, threads, null);
        server = launcher.getRemoteProxy();
        var unused = launcher.startListening();
        var params = new InitializeParams();
        params.setCapabilities(capable ? capabilities() : new ClientCapabilities());
        if (setting != Setting.NO_FOLDER) {
            params.setWorkspaceFolders(
                    List.of(new WorkspaceFolder(folder.toUri().toString(), "cards")));
        }
        greeting = await(server.initialize(params));
        server.initialized(new InitializedParams());
    }

    private static ClientCapabilities capabilities() {
        var text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        var workspace = new WorkspaceClientCapabilities();
        workspace.setCodeLens(new CodeLensWorkspaceCapabilities(true));
        workspace.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
        return new ClientCapabilities(workspace, text, null);
    }

    /** Throws the server's refusal, and fails on any other error. */
    static <T> T await(Future<T> answer) {
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            var error = (ResponseErrorException) e.getCause();
            assertEquals(
                    ResponseErrorCode.RequestFailed.getValue(),
                    error.getResponseError().getCode(),
                    error.getResponseError()::toString);
            throw error;
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("the server does not answer", e);
        }
    }

    Path save(String name, String text) {
        try {
            Path path = folder.resolve(name);
            Files.createDirectories(path.getParent());
            return Files.writeString(path, setting.saved(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Saves a file and opens it. */
    Tab open(String name, String text) {
        return new Tab(this, save(name, text).toUri().toString(), setting.typed(text));
    }

    /** Waits until the server has published diagnostics of this sort for a file. */
    synchronized List<Diagnostic> diagnostics(String uri, Predicate<PublishDiagnosticsParams> awaited) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!diagnostics.containsKey(uri) || !awaited.test(diagnostics.get(uri))) {
            assertTrue(end - System.nanoTime() > 0, () -> "still waiting, after " + diagnostics);
            try {
                wait(1000);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
        return diagnostics.get(uri).getDiagnostics();
    }

    @Override
    public synchronized void publishDiagnostics(PublishDiagnosticsParams params) {
        diagnostics.put(params.getUri(), params);
        notifyAll();
    }

    @Override
    public CompletableFuture<Void> refreshCodeLenses() {
        requests.add("refresh");
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams params) {
        params.getRegistrations().forEach(registration -> requests.add(registration.getMethod()));
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return new CompletableFuture<>();
    }

    @Override
    public void logMessage(MessageParams message) {}

    /** As when the editor dies. */
    @Override
    public void close() throws IOException {
        toServer.close();
        await(exitStatus);
        fromServer.close();
        threads.shutdown();
    }
}
