package org.detsyn.kernel.internal.queue;

import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Sawtooth.Maximum;
import org.detsyn.kernel.internal.queue.Staircase.Tread;

/**
 * The exact worst cases of arrivals against grants, in whole ticks and units; docs/mathematics.md derives them.
 *
 * <p>Each is a maximum over {@code k}, the number of arrivals before the last in a busy period. For one tread and one
 * place in the gap pattern, the terms are a {@link Sawtooth}. Most are never looked at: a delay times the capacity, like
 * a backlog times the period, is at most the tread's height plus {@code ceiling - k * decline}.
 */
final class Beat {
    /** What a search costs for each level of its sawtooth, against one step of a span. */
    private static final int LEVEL_COST = 10;

    private record Peak(Rational value, Rational k) {
        boolean beats(Peak other) {
            int order = value.compareTo(other.value);
            return order > 0 || (order == 0 && other.k.exceeds(k));
        }
    }

    /** One tread's largest term, for an arrival and for those a whole number of patterns after it. */
    private interface Terms {
        Maximum of(Tread tread, Rational data, Rational elapsed);
    }

    private final Gaps gaps;
    private final Grid grid;
    private final Staircase stairs;
    private final Rational count;
    private final Rational size;
    private final Rational jitter;
    private final Rational ticksPerGapTick;
    private final Rational pattern;
    private final Rational ceiling;
    private final Rational decline;
    private final Work work;

    Beat(Arrivals arrivals, Slotted server) {
        gaps = arrivals.gaps();
        grid = Grid.of(server, Grid.of(arrivals));
        stairs = Staircase.of(server, grid);
        count = Rational.of(gaps.count());
        size = grid.units(arrivals.size());
        jitter = grid.ticks(arrivals.jitter());
        ticksPerGapTick = grid.ticksPerSecond().floorDiv(gaps.ticksPerSecond());
        pattern = gaps.periodTicks().times(ticksPerGapTick);
        Rational each = stairs.period().times(size);
        Rational early = gaps.irregularityTicks().times(ticksPerGapTick).plus(jitter);
        ceiling = each.plus(stairs.capacity().times(early));
        decline = stairs.capacity().times(pattern).floorDiv(count).minus(each);
        work = new Work(pattern.max(stairs.capacity()));
    }

    boolean isStable() {
        return decline.signum() >= 0;
    }

    Time delay() {
        return grid.time(delayPeak().value);
    }

    WorstArrival worstArrival() {
        Rational k = delayPeak().k;
        if (elapsed(k).signum() <= 0) {
            k = firstDeliveredWith(k);
        }
        return new WorstArrival(gaps.firstOfShortest(k), k.numerator());
    }

    private Peak delayPeak() {
        Rational together = mostWithin(Rational.ZERO);
        Peak first = new Peak(stairs.timeOf(data(together)), together);
        Sawtooth sent =
                new Sawtooth(pattern.negate(), size.times(count), stairs.capacity(), stairs.period(), stairs.slope());
        return search(
                first,
                together,
                stairs.capacity(),
                sent,
                (tread, data, elapsed) -> sent.maximum(
                                data.minus(tread.offset()).minus(Rational.ONE))
                        .plus(tread.time().plus(stairs.slope()).minus(elapsed)));
    }

    /** The backlog peaks just before a tread delivers, or, where treads slope, just after it begins to. */
    Size backlog() {
        Rational period = stairs.period();
        Rational unserved = mostWithin(stairs.treads().get(0).time());
        Sawtooth before = new Sawtooth(size.times(count), pattern.negate(), period, stairs.capacity(), Rational.ZERO);
        Peak peak = search(
                new Peak(data(unserved), unserved),
                unserved,
                period,
                before,
                (tread, data, elapsed) ->
                        before.maximum(tread.time().minus(elapsed)).plus(data.minus(tread.offset())));
        if (stairs.slope().signum() > 0) {
            Rational draining = Rational.ONE.dividedBy(stairs.slope()).negate();
            Sawtooth after = new Sawtooth(
                    size.times(count), pattern, period, stairs.capacity().negate(), draining);
            peak = search(
                    peak,
                    unserved,
                    period,
                    after,
                    (tread, data, elapsed) ->
                            after.maximum(elapsed.minus(tread.time())).plus(data.minus(tread.offset())));
        }
        return grid.size(peak.value);
    }

    /** Raises {@code best} to the largest term for any {@code k > last}. A term times {@code scale} is under the envelope. */
    private Peak search(Peak best, Rational last, Rational scale, Sawtooth sawtooth, Terms terms) {
        Peak peak = best;
        Rational needed = peak.value.times(scale);
        Rational start = ceiling.minus(decline.times(last));
        for (Tread tread : stairs.treads()) {
            Rational envelope = stairs.height(tread).plus(start);
            int promising = promising(envelope.minus(needed));
            for (int i = 1; i <= promising; i++) {
                work.spend(gaps.runs() + (long) LEVEL_COST * sawtooth.depth());
                Rational k = last.plus(Rational.of(i));
                Maximum term = terms.of(tread, data(k), elapsed(k));
                Peak candidate = new Peak(term.value(), k.plus(term.q().times(count)));
                if (candidate.beats(peak)) {
                    peak = candidate;
                    needed = peak.value.times(scale);
                    promising = promising(envelope.minus(needed));
                }
            }
        }
        return peak;
    }

    /** How many places of the pattern go by before the envelope has lost this margin. */
    private int promising(Rational margin) {
        if (decline.exceeds(margin)) {
            return 0;
        }
        return decline.signum() == 0
                ? gaps.count()
                : (int) margin.floorDiv(decline).min(count).longValueExact();
    }

    /** Of arrivals that all come at once, the first that leaves at the same instant as arrival {@code k}. */
    private Rational firstDeliveredWith(Rational k) {
        Rational time = stairs.timeOf(data(k));
        Rational sooner = Rational.ONE.negate();
        Rational same = k;
        while (same.minus(sooner).exceeds(Rational.ONE)) {
            Rational middle = sooner.plus(same).floorDiv(Rational.of(2));
            if (time.exceeds(stairs.timeOf(data(middle)))) {
                sooner = middle;
            } else {
                same = middle;
            }
        }
        return same;
    }

    /** The last {@code k} that can arrive within these ticks of the first. */
    private Rational mostWithin(Rational ticks) {
        return gaps.mostWithinTicks(ticks.plus(jitter).floorDiv(ticksPerGapTick));
    }

    private Rational data(Rational k) {
        return k.plus(Rational.ONE).times(size);
    }

    private Rational elapsed(Rational k) {
        return gaps.shortestTicks(k).times(ticksPerGapTick).minus(jitter);
    }
}
