package org.detsyn.card.dsl.ide.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.bounds.LiveBounds;
import org.detsyn.card.dsl.ide.internal.bounds.Notes;
import org.detsyn.card.dsl.ide.internal.workspace.Document;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.detsyn.kernel.internal.BadInputException;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Runs edits and requests on one thread, in the order sent, and keeps the editor's diagnostics and lenses current. */
final class Editing implements AutoCloseable {
    /** Evaluation recurses as deep as a Card's limits allow. */
    private static final long STACK_BYTES = 16L << 20;

    private final Workspace workspace;
    private final ExecutorService queue = thread("detsyn-editing");
    private final LiveBounds bounds;
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private volatile @Nullable LanguageClient client;
    private volatile Abilities abilities = Abilities.NONE;
    private boolean checkIsQueued;

    Editing(Workspace workspace) {
        this.workspace = workspace;
        bounds = new LiveBounds(workspace, thread("detsyn-bounds"), () -> queue.execute(this::showBounds));
    }

    /** It does not keep the process alive, and drops what it is given after it is shut down. */
    static ExecutorService thread(String name) {
        return new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> {
                    var thread = new Thread(null, work, name, STACK_BYTES);
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
    }

    void connect(LanguageClient editor) {
        client = editor;
    }

    void adaptTo(Abilities editor) {
        abilities = editor;
    }

    LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    Abilities abilities() {
        return abilities;
    }

    Workspace workspace() {
        return workspace;
    }

    /** Changes the workspace. A run of quick edits is checked once, after the last. */
    void change(Runnable edit) {
        queue.execute(() -> {
            bounds.cancel();
            if (!checkIsQueued) {
                checkIsQueued = true;
                queue.execute(this::check);
            }
            edit.run();
        });
    }

    /** Answers a request after all earlier edits, unless it is cancelled by then. */
    <T> CompletableFuture<T> answer(Supplier<T> work) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return work.get();
                    } catch (BadInputException e) {
                        throw new ResponseErrorException(
                                new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
                    }
                },
                queue);
    }

    /** Waits for the kernel, and holds up nothing else meanwhile. The kernel's thread gets interrupts, so it never writes. */
    CompletableFuture<Notes> notes(String uri) {
        return answer(() -> workspace.name(uri)).thenCompose(bounds::await).thenApplyAsync(Function.identity(), queue);
    }

    private void check() {
        checkIsQueued = false;
        try {
            publish();
        } finally {
            bounds.start();
        }
    }

    private void showBounds() {
        publish();
        if (abilities.refreshesLenses()) {
            var unused = client().refreshCodeLenses();
        }
    }

    /** For every open file, since an edit may mend or break those that import it. */
    private void publish() {
        Set<String> closed = new HashSet<>(published.keySet());
        for (Document document : workspace.documents()) {
            closed.remove(document.uri());
            var problems = new PublishDiagnosticsParams(
                    document.uri(),
                    Stream.concat(Problems.of(document, workspace).stream(), bounds.now(document).warnings().stream())
                            .map(Problems::convert)
                            .toList(),
                    document.version());
            if (!problems.equals(published.put(document.uri(), problems))) {
                client().publishDiagnostics(problems);
            }
        }
        for (String uri : closed) {
            published.remove(uri);
            client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        }
    }

    /** Lets the message that is being written end. */
    @Override
    public void close() {
        bounds.close();
        queue.shutdown();
        try {
            queue.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
