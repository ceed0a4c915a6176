package org.detsyn.generator.internal.runtime.carrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Terms;

/**
 * The contract's map from a regime and a size to a configuration. Steps are numbered through all regimes.
 *
 * @param <C> the contract's configuration
 */
public final class StepTable<C> {
    /** The step of a regime or size that the contract does not serve. */
    public static final int NONE = -1;

    private final Terms terms;
    private final List<Step<C>> steps = new ArrayList<>();
    private final long[] largestSizes;
    private final double[] grants;
    private final Index[] indexes;
    private final int heaviest;

    /** Takes the steps of each regime by rising size; none for a regime that is not admitted. */
    public StepTable(Terms terms, List<List<Step<C>>> regimes) {
        this.terms = terms;
        regimes.forEach(steps::addAll);
        largestSizes = steps.stream().mapToLong(Step::largestSize).toArray();
        grants = steps.stream().mapToDouble(step -> step.grant().approximate()).toArray();
        heaviest = IntStream.range(0, steps.size())
                .boxed()
                .max(Comparator.comparing(step -> steps.get(step).grant()))
                .orElse(NONE);
        indexes = new Index[regimes.size()];
        int first = 0;
        for (int regime = 0; regime < indexes.length; regime++) {
            int count = regimes.get(regime).size();
            indexes[regime] = new Index(terms.regimes().get(regime), largestSizes, first, count);
            first += count;
        }
    }

    /**
     * Reads steps from lines of exact numbers: the largest size, the grant, the occupancy, then the controls.
     *
     * @param configuration makes one from the grant followed by the controls
     * @param blocks the lines, in pieces because Java limits the length of a string constant
     */
    public static <C> List<Step<C>> parse(Function<List<Fraction>, C> configuration, String... blocks) {
        List<Step<C>> steps = new ArrayList<>();
        for (String line : String.join("", blocks).lines().toList()) {
            List<Fraction> values = new ArrayList<>(
                    Stream.of(line.strip().split(" +")).map(Fraction::parse).toList());
            Fraction occupancy = values.remove(2);
            long largestSize = values.remove(0).roundedUp();
            steps.add(new Step<>(largestSize, values.get(0), occupancy, configuration.apply(values)));
        }
        return steps;
    }

    /** The number of the step that serves arrivals of this size, or {@link #NONE}. */
    public int stepFor(int regime, long size) {
        if (!terms.declares(regime, size)) {
            return NONE;
        }
        int step = indexes[regime].firstCandidate(size);
        while (step != NONE && largestSizes[step] < size) {
            step++;
        }
        return step;
    }

    public Step<C> get(int step) {
        return steps.get(step);
    }

    /** The step with the largest grant. */
    public int heaviest() {
        return heaviest;
    }

    double grant(int step) {
        return grants[step];
    }

    /** The largest grant less the smallest. */
    double grantRange() {
        return grants[heaviest] - Arrays.stream(grants).min().orElseThrow();
    }

    Fraction largestOccupancy() {
        return steps.stream().map(Step::occupancy).reduce(Fraction.ZERO, Fraction::max);
    }

    /**
     * One row of the map.
     *
     * @param grant bytes a period. Of two steps, the one with the larger grant is the heavier
     * @param occupancy the share of the medium that it takes
     * @param <C> the contract's configuration
     */
    public record Step<C>(long largestSize, Fraction grant, Fraction occupancy, C configuration) {}

    /** Cuts a regime's sizes into equal buckets of about one step each, which is quicker than a binary search. */
    private static final class Index {
        private final long smallest;
        private final int shift;
        private final int[] buckets;

        Index(Terms.Sizes sizes, long[] largestSizes, int first, int count) {
            long range = sizes.largest() - sizes.smallest();
            smallest = sizes.smallest();
            shift = Long.SIZE - Long.numberOfLeadingZeros(range / (4L * count + 1));
            buckets = new int[(int) (range >> shift) + 1];
            int step = first;
            for (int bucket = 0; bucket < buckets.length; bucket++) {
                while (count > 0 && largestSizes[step] < smallest + ((long) bucket << shift)) {
                    step++;
                }
                buckets[bucket] = count > 0 ? step : NONE;
            }
        }

        int firstCandidate(long size) {
            return buckets[(int) ((size - smallest) >> shift)];
        }
    }
}
