package org.detsyn.kernel.internal.queue;

import java.util.function.BinaryOperator;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Sawtooth.Minimum;
import org.detsyn.kernel.internal.queue.Staircase.Tread;

/**
 * The exact worst cases of arrivals against grants; docs/mathematics.md derives them.
 *
 * <p>Each is a maximum over {@code k}, the number of arrivals before the last in a busy period. For one tread and one
 * place in the gap pattern, the term is a falling line less a {@link Sawtooth}. Terms are whole numbers of ticks times
 * units: a delay times the capacity, or a backlog times the period.
 */
final class Beat {
    /** What a search costs for each level of its sawtooth, against one step of a span. */
    private static final int LEVEL_COST = 10;

    private record Peak(Rational value, Rational k) {
        Peak max(Peak other) {
            int order = other.value.compareTo(value);
            return order > 0 || (order == 0 && k.exceeds(other.k)) ? other : this;
        }
    }

    private final Gaps gaps;
    private final Grid grid;
    private final Staircase stairs;
    private final Rational count;
    private final Rational size;
    private final Rational jitter;
    private final Rational ticksPerGapTick;
    private final Rational pattern;
    /** What each repetition of the pattern takes off the terms. */
    private final Rational drift;
    /** Term {@code k} is at most its tread's height, plus {@code ceiling - k * decline}. */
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
        Rational served = stairs.capacity().times(pattern);
        Rational each = stairs.period().times(size);
        drift = served.minus(each.times(count));
        Rational early = gaps.irregularityTicks().times(ticksPerGapTick).plus(jitter);
        ceiling = each.plus(stairs.capacity().times(early));
        decline = drift.floorDiv(count);
        work = new Work(served);
    }

    boolean isStable() {
        return drift.signum() >= 0;
    }

    Time delay() {
        return grid.time(delayPeak().value.floorDiv(stairs.capacity()));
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
        Peak best = new Peak(stairs.timeOf(data(together)).times(stairs.capacity()), together);
        Rational weight = stairs.period().minus(stairs.capacity().times(stairs.slope()));
        Sawtooth sawtooth = new Sawtooth(stairs.capacity(), size.times(count), drift, weight);
        for (Tread tread : stairs.treads()) {
            Rational firstUnit = tread.offset().plus(Rational.ONE);
            Rational height = stairs.height(tread).minus(weight);
            best = search(best, together, height, sawtooth, (data, elapsed) -> data.minus(firstUnit));
        }
        return best;
    }

    /** The backlog peaks just before a tread delivers, or, where treads slope, just after it begins to. */
    Size backlog() {
        Rational period = stairs.period();
        Rational unserved = mostWithin(stairs.treads().get(0).time());
        Peak best = new Peak(data(unserved).times(period), unserved);
        Sawtooth before = new Sawtooth(period, pattern.negate(), drift, stairs.capacity());
        for (Tread tread : stairs.treads()) {
            best = search(
                    best,
                    unserved,
                    stairs.height(tread),
                    before,
                    (data, elapsed) -> tread.time().minus(elapsed));
        }
        if (stairs.slope().signum() > 0) {
            Rational weight = period.dividedBy(stairs.slope()).minus(stairs.capacity());
            Sawtooth after = new Sawtooth(period, pattern, drift, weight);
            for (Tread tread : stairs.treads()) {
                best = search(
                        best, unserved, stairs.height(tread), after, (data, elapsed) -> elapsed.minus(tread.time()));
            }
        }
        return grid.size(best.value.dividedBy(period));
    }

    /** Raises {@code best} to one tread's largest term over every {@code k > last}. */
    private Peak search(Peak best, Rational last, Rational height, Sawtooth sawtooth, BinaryOperator<Rational> phase) {
        Peak peak = best;
        Rational k = last;
        Rational envelope = height.plus(ceiling).minus(decline.times(k));
        for (int i = 0; i < gaps.count(); i++) {
            envelope = envelope.minus(decline);
            if (peak.value.exceeds(envelope)) {
                break;
            }
            work.spend(gaps.runs() + (long) LEVEL_COST * sawtooth.depth());
            k = k.plus(Rational.ONE);
            Rational data = data(k);
            Rational elapsed = elapsed(k);
            Minimum loss = sawtooth.minimum(phase.apply(data, elapsed));
            Rational line = stairs.period().times(data).minus(stairs.capacity().times(elapsed));
            peak = peak.max(new Peak(
                    height.plus(line).minus(loss.cost()), k.plus(loss.q().times(count))));
        }
        return peak;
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
