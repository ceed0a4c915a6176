package org.detsyn.synthesis.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Maps a list on all cores. Unlike a parallel stream, it passes an interrupt on, and fails as a plain loop would. */
public final class Parallel {
    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        if (items.size() < 2) {
            return items.stream().map(work).toList();
        }
        ExecutorService threads = Executors.newFixedThreadPool(
                Math.min(items.size(), Runtime.getRuntime().availableProcessors()));
        try {
            List<Future<R>> pending = items.stream()
                    .map(item -> threads.submit(() -> work.apply(item)))
                    .toList();
            return pending.stream().map(Parallel::await).toList();
        } finally {
            threads.shutdownNow();
        }
    }

    private static <R> R await(Future<R> result) {
        try {
            return result.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failed);
        }
    }
}
