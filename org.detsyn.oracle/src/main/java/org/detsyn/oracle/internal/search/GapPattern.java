package org.detsyn.oracle.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.oracle.internal.sim.Exact;
import org.detsyn.oracle.internal.sim.Pace;

/** The nominal instants of a repeating list of gaps. */
final class GapPattern {
    private static final int MILLION = 1_000_000;

    private final BigFraction period;
    private final Pace periods;
    private final long[] offsets;

    GapPattern(List<BigFraction> gaps, BigFraction driftPpm) {
        BigFraction speed = driftPpm.divide(MILLION).add(1);
        if (speed.signum() <= 0) {
            throw new IllegalArgumentException("a drift of " + driftPpm + " ppm stops the clock");
        }
        offsets = new long[shortestRepeat(gaps)];
        BigFraction sum = BigFraction.ZERO;
        for (int i = 0; i < offsets.length; i++) {
            if (gaps.get(i).signum() < 0) {
                throw new ScenarioException("gaps", "must not hold a negative time");
            }
            offsets[i] = Exact.picos(sum.divide(speed), "gaps");
            sum = sum.add(gaps.get(i));
        }
        period = sum.divide(speed);
        periods = Pace.ofEvents(period, "gaps");
    }

    private static int shortestRepeat(List<BigFraction> gaps) {
        int size = gaps.size();
        for (int length = 1; length < size; length++) {
            if (size % length == 0 && gaps.subList(length, size).equals(gaps.subList(0, size - length))) {
                return length;
            }
        }
        return size;
    }

    int length() {
        return offsets.length;
    }

    /** In seconds. */
    BigFraction period() {
        return period;
    }

    /** In picoseconds. */
    double meanGap() {
        return (double) periods.times(1) / offsets.length;
    }

    /** The time from arrival 0 to this one, which may be before it. */
    long instantOf(long arrival) {
        long round = Math.floorDiv(arrival, offsets.length);
        return periods.times(round) + offsets[(int) (arrival - round * offsets.length)];
    }

    /** The arrivals that most lag an even spacing, and so are followed by the densest traffic; the densest first. */
    List<Integer> densestStarts(int most) {
        return IntStream.range(0, offsets.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> index * meanGap() - offsets[index]))
                .limit(most)
                .toList();
    }
}
