package org.detsyn.kernel.internal.queue;

import java.util.Arrays;
import java.util.List;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.jspecify.annotations.Nullable;

/**
 * A list of gaps that repeats for ever. Gap {@code i} follows arrival {@code i}. It remembers the spans that it has
 * worked out, so make one for each pattern and share it; that is safe between threads.
 */
public final class Gaps {
    private static final int MAX_COUNT = 1_000_000;
    private static final int MAX_TICK_BITS = 1024;

    /** The least time that some number of consecutive gaps take, and the first of the gaps that take it. */
    private record Span(Rational ticks, int first) {}

    private final List<Time> list;
    private final Rational ticksPerSecond;
    /** The tick of each arrival in one period, and then the period. */
    private final Rational[] instants;
    /** Zero, and each index at which the gap changes. */
    private final int[] runStarts;

    private final Rational irregularity;
    private final @Nullable Span[] spans;

    public Gaps(List<Time> gaps) {
        if (gaps.isEmpty() || gaps.size() > MAX_COUNT) {
            throw new BadInputException("a pattern needs 1 to " + MAX_COUNT + " gaps, but has " + gaps.size());
        }
        list = List.copyOf(gaps);
        runStarts = runStarts(list);
        ticksPerSecond = commonTick();
        instants = instants();
        if (periodTicks().signum() == 0) {
            throw new BadInputException("the gaps add up to zero: at least one must be positive");
        }
        irregularity = irregularity();
        spans = new Span[count()];
    }

    public static Gaps of(Time... gaps) {
        return new Gaps(List.of(gaps));
    }

    private static int[] runStarts(List<Time> gaps) {
        int[] starts = new int[gaps.size()];
        int runs = 1;
        for (int i = 1; i < starts.length; i++) {
            if (!gaps.get(i).seconds().equals(gaps.get(i - 1).seconds())) {
                starts[runs++] = i;
            }
        }
        return Arrays.copyOf(starts, runs);
    }

    private Rational commonTick() {
        Rational perSecond = Rational.ONE;
        for (int start : runStarts) {
            if (list.get(start).signum() < 0) {
                throw new BadInputException("gap " + (start + 1) + " is negative");
            }
            perSecond = perSecond.clearing(list.get(start).seconds());
            if (perSecond.numerator().bitLength() > MAX_TICK_BITS) {
                throw new BadInputException("the gaps have no common unit above 2^-" + MAX_TICK_BITS
                        + " s: round them to a common tick, such as 1 ns");
            }
        }
        return perSecond;
    }

    private Rational[] instants() {
        Rational[] ticks = new Rational[count() + 1];
        ticks[0] = Rational.ZERO;
        for (int run = 0; run < runs(); run++) {
            Rational gap = list.get(runStarts[run]).seconds().times(ticksPerSecond);
            int end = run + 1 < runs() ? runStarts[run + 1] : count();
            for (int i = runStarts[run]; i < end; i++) {
                ticks[i + 1] = ticks[i].plus(gap);
            }
        }
        return ticks;
    }

    private Rational irregularity() {
        Rational n = Rational.of(count());
        Rational lowest = Rational.ZERO;
        Rational highest = Rational.ZERO;
        for (int start : runStarts) {
            Rational ahead = instants[start].times(n).minus(periodTicks().times(Rational.of(start)));
            lowest = lowest.min(ahead);
            highest = highest.max(ahead);
        }
        return highest.minus(lowest).floorDiv(n).plus(highest.equals(lowest) ? Rational.ZERO : Rational.ONE);
    }

    public List<Time> list() {
        return list;
    }

    public int count() {
        return list.size();
    }

    public Time period() {
        return time(periodTicks());
    }

    public Time mean() {
        return period().times(Rational.of(1, count()));
    }

    /** The least time that {@code k} consecutive gaps take. */
    public Time shortest(Rational k) {
        return time(shortestTicks(k));
    }

    /** The most time that {@code k} consecutive gaps take. */
    public Time longest(Rational k) {
        Rational periods = k.floorDiv(Rational.of(count())).plus(Rational.ONE);
        return period().times(periods)
                .minus(shortest(periods.times(Rational.of(count())).minus(k)));
    }

    /** The most consecutive gaps that fit in a time that is not negative. */
    public Rational mostWithin(Time time) {
        return mostWithinTicks(time.seconds().times(ticksPerSecond).floor());
    }

    /**
     * The most by which serving {@code k} arrivals, at {@code each} apiece, outlasts {@code k} gaps, over every
     * {@code k >= from}. {@code each} must not exceed the mean gap.
     */
    public Time excess(Time each, Rational from) {
        Rational perTick = Rational.ONE.clearing(each.seconds().times(ticksPerSecond));
        Rational cost = each.seconds().times(ticksPerSecond).times(perTick);
        Rational n = Rational.of(count());
        Rational decline = periodTicks().times(perTick).minus(cost.times(n)).floorDiv(n);
        Rational best = cost.times(from).minus(shortestTicks(from).times(perTick));
        Work work = new Work(periodTicks().times(perTick));
        for (int i = 1; i < count(); i++) {
            Rational k = from.plus(Rational.of(i));
            if (!irregularity.times(perTick).minus(decline.times(k)).exceeds(best)) {
                break;
            }
            work.spend(runs());
            best = best.max(cost.times(k).minus(shortestTicks(k).times(perTick)));
        }
        return time(best.dividedBy(perTick));
    }

    Rational ticksPerSecond() {
        return ticksPerSecond;
    }

    Rational periodTicks() {
        return instants[count()];
    }

    /** No {@code k} consecutive gaps fall short of {@code k} mean gaps by more than these ticks. */
    Rational irregularityTicks() {
        return irregularity;
    }

    /** The number of runs of equal gaps, which is what one span costs. */
    int runs() {
        return runStarts.length;
    }

    Rational shortestTicks(Rational k) {
        Rational n = Rational.of(count());
        if (n.exceeds(k)) {
            return span((int) k.longValueExact()).ticks;
        }
        return k.floorDiv(n).times(periodTicks()).plus(span((int) k.mod(n).longValueExact()).ticks);
    }

    /** The lowest index at which {@code k} consecutive gaps are shortest. */
    int firstOfShortest(Rational k) {
        return span((int) k.mod(Rational.of(count())).longValueExact()).first;
    }

    Rational mostWithinTicks(Rational ticks) {
        Rational rest = ticks.mod(periodTicks());
        int fits = 0;
        int tooMany = count();
        while (tooMany - fits > 1) {
            // Jitter is seldom many gaps long, so the search grows from the low end.
            int middle = Math.min(2 * fits + 1, (fits + tooMany) / 2);
            if (span(middle).ticks.exceeds(rest)) {
                tooMany = middle;
            } else {
                fits = middle;
            }
        }
        return ticks.floorDiv(periodTicks()).times(Rational.of(count())).plus(Rational.of(fits));
    }

    /** A sliding sum changes its slope only where one of its ends meets the start of a run. */
    private Span span(int k) {
        Span best = spans[k];
        if (best == null) {
            best = new Span(instants[k], 0);
            for (int start : runStarts) {
                best = shorter(best, start, k);
                best = shorter(best, start >= k ? start - k : start - k + count(), k);
            }
            spans[k] = best;
        }
        return best;
    }

    private Span shorter(Span best, int first, int k) {
        int end = first + k;
        Rational last = end <= count() ? instants[end] : instants[end - count()].plus(periodTicks());
        Rational ticks = last.minus(instants[first]);
        int order = ticks.compareTo(best.ticks);
        return order < 0 || (order == 0 && first < best.first) ? new Span(ticks, first) : best;
    }

    private Time time(Rational ticks) {
        return new Time(ticks.dividedBy(ticksPerSecond));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Gaps that && list.equals(that.list);
    }

    @Override
    public int hashCode() {
        return list.hashCode();
    }

    @Override
    public String toString() {
        return list.toString();
    }
}
