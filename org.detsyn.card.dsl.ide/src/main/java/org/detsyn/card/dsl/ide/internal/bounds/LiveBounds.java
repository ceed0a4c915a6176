package org.detsyn.card.dsl.ide.internal.bounds;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.detsyn.card.dsl.ide.internal.workspace.Document;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.detsyn.card.dsl.internal.fold.Analysis;

/** Computes the notes of the open files on a thread of its own, and abandons that work when a text changes. */
public final class LiveBounds implements AutoCloseable {
    private final Workspace workspace;
    private final Runnable onResult;
    private final ExecutorService worker;

    /** Only the worker touches this. It spares the requests that an edit has left alone. */
    private IdentityHashMap<Analysis, Notes> earlier = new IdentityHashMap<>();

    private volatile Map<Document, Notes> latest = Map.of();
    private CompletableFuture<Map<Document, Notes>> next = CompletableFuture.completedFuture(Map.of());
    private Future<?> running = CompletableFuture.completedFuture(true);
    private long round;

    /** @param onResult called on the worker whenever there are new notes */
    public LiveBounds(Workspace workspace, ExecutorService worker, Runnable onResult) {
        this.workspace = workspace;
        this.worker = worker;
        this.onResult = onResult;
    }

    /** Stops the work on texts that are about to change. Those who wait get the notes of the new texts. */
    public synchronized void cancel() {
        running.cancel(true);
        round++;
        if (next.isDone()) {
            next = new CompletableFuture<>();
        }
    }

    public synchronized void start() {
        cancel();
        long own = round;
        running = worker.submit(() -> compute(own));
    }

    /** Of the texts as they are now. */
    public synchronized CompletableFuture<Notes> await(String name) {
        return next.thenApply(all -> Notes.all(all.entrySet().stream()
                .filter(notes -> notes.getKey().name().equals(name))
                .map(Map.Entry::getValue)
                .toList()));
    }

    /** At once: none, if they are not ready for this version. */
    public Notes now(Document document) {
        return latest.getOrDefault(document, Notes.NONE);
    }

    private void compute(long own) {
        var used = new IdentityHashMap<Analysis, Notes>();
        Map<Document, Notes> all = new HashMap<>();
        try {
            for (Document document : workspace.documents()) {
                List<Notes> found = workspace.withImporters(document.name()).stream()
                        .map(root -> used.computeIfAbsent(workspace.checked(root), analysis -> notes(root, analysis)))
                        .toList();
                all.put(document, Notes.all(found).in(document.name()));
            }
            earlier = used;
        } catch (CancellationException superseded) {
            return;
        } catch (RuntimeException e) {
            // The lenses go missing, but nobody must be left waiting for them.
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
        }
        finish(own, all);
    }

    private Notes notes(String root, Analysis analysis) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Notes known = earlier.get(analysis);
        if (known != null) {
            return known;
        }
        return analysis.loaded().hasErrors()
                ? RequestNotes.pending(workspace.readable(root))
                : RequestNotes.of(analysis);
    }

    private synchronized void finish(long own, Map<Document, Notes> all) {
        if (own == round) {
            latest = all;
            onResult.run();
            next.complete(all);
        }
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}
