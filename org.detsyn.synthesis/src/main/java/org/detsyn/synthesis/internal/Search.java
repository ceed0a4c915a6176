package org.detsyn.synthesis.internal;

import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.LongPredicate;

/** Finds where a predicate turns. Whatever it returns was tested, so an uneven predicate costs only optimality. */
public final class Search {
    private Search() {}

    /** The least value from {@code low} to {@code high} that passes. A good {@code guess} makes it quick. */
    public static OptionalLong least(long low, long high, long guess, LongPredicate passes) {
        if (low > high) {
            return OptionalLong.empty();
        }
        long start = Math.max(low, Math.min(high, guess));
        if (test(passes, start)) {
            long good = start;
            for (long stride = 1; good > low; stride *= 2) {
                long next = Math.max(low, good - stride);
                if (!test(passes, next)) {
                    return OptionalLong.of(bisect(next, good, passes));
                }
                good = next;
            }
            return OptionalLong.of(low);
        }
        long bad = start;
        for (long stride = 1; bad < high; stride *= 2) {
            long next = Math.min(high, bad + stride);
            if (test(passes, next)) {
                return OptionalLong.of(bisect(bad, next, passes));
            }
            bad = next;
        }
        return OptionalLong.empty();
    }

    /** The greatest value from {@code low} to {@code high} that passes. */
    public static OptionalLong greatest(long low, long high, long guess, LongPredicate passes) {
        OptionalLong mirrored = least(-high, -low, -guess, value -> passes.test(-value));
        return mirrored.isPresent() ? OptionalLong.of(-mirrored.getAsLong()) : mirrored;
    }

    /** The passing value nearest to {@code bad}, which may lie on either side of {@code good}. Neither is tested. */
    public static long bisect(long bad, long good, LongPredicate passes) {
        long failing = bad;
        long passing = good;
        while (Math.abs(passing - failing) > 1) {
            long middle = failing + (passing - failing) / 2;
            if (test(passes, middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    private static boolean test(LongPredicate passes, long value) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        return passes.test(value);
    }
}
