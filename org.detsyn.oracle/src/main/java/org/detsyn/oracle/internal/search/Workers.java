package org.detsyn.oracle.internal.search;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered jobs between the calling thread and whichever threads of the common pool are free. The caller never
 * waits for a helper that has not started, so measurements may themselves run in that pool.
 */
final class Workers {
    private final AtomicInteger nextJob = new AtomicInteger();
    private final AtomicBoolean abandoned = new AtomicBoolean();
    private final int jobs;
    private final Supplier<Tally> tallies;
    private final Job job;
    private final Tally total;
    private int working;
    private int failedJob = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    interface Job {
        void run(int number, Tally tally, AtomicBoolean abandoned);
    }

    Workers(int jobs, Supplier<Tally> tallies, Job job) {
        this.jobs = jobs;
        this.tallies = tallies;
        this.job = job;
        this.total = tallies.get();
    }

    Tally run(int threads) {
        for (int helper = 1; helper < Math.min(threads, jobs); helper++) {
            ForkJoinPool.commonPool().execute(this::work);
        }
        work();
        return awaitAll();
    }

    private void work() {
        if (!enter()) {
            return;
        }
        Tally tally = null;
        int number = 0;
        try {
            tally = tallies.get();
            while ((number = nextJob.getAndIncrement()) < jobs) {
                job.run(number, tally, abandoned);
            }
        } catch (RuntimeException | Error thrown) {
            fail(number, thrown);
        } finally {
            leave(tally);
        }
    }

    private synchronized boolean enter() {
        boolean needed = nextJob.get() < jobs;
        working += needed ? 1 : 0;
        return needed;
    }

    private synchronized void leave(@Nullable Tally tally) {
        if (tally != null) {
            total.merge(tally);
        }
        working--;
        notifyAll();
    }

    /** Jobs already begun run on, so that the failure reported is always that of the first job to fail. */
    private synchronized void fail(int number, Throwable thrown) {
        nextJob.set(jobs);
        if (thrown instanceof CancellationException) {
            abandoned.set(true);
        }
        if (number < failedJob) {
            failedJob = number;
            failure = thrown;
        }
    }

    private synchronized Tally awaitAll() {
        while (working > 0) {
            try {
                wait();
            } catch (InterruptedException interrupted) {
                abandoned.set(true);
                Thread.currentThread().interrupt();
                throw new CancellationException("the measurement was interrupted");
            }
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return total;
    }
}
