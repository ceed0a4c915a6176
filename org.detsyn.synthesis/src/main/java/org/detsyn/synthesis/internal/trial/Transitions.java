package org.detsyn.synthesis.internal.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;

/** The changes on which the oracle judges the offsets of a plan. */
public final class Transitions {
    private static final int SEQUENCE_LENGTH = 64;
    private static final long SEQUENCE_SEED = 1;

    /** A change from one load to another. */
    public record Pair(Load from, Load to) {
        public boolean isHeavier() {
            return to.grant().exceeds(from.grant());
        }

        public boolean isLighter() {
            return from.grant().exceeds(to.grant());
        }

        public List<Load> loads() {
            return List.of(from, to);
        }
    }

    private final List<Flow> flows;
    private final BiFunction<Flow, Size, Load> loads;

    public Transitions(List<Flow> flows, BiFunction<Flow, Size, Load> loads) {
        this.flows = flows;
        this.loads = loads;
    }

    /**
     * Where a proof covers every sequence of changes, the queue need return only to the proved latency. Where none does,
     * these runs are all that stands behind the promised latency, so each is held to it.
     */
    public static Transitions of(Plan plan, List<Time> latencies, boolean proved) {
        List<Flow> flows = plan.tables().stream().map(Table::flow).toList();
        return new Transitions(flows, (flow, size) -> {
            int index = flows.indexOf(flow);
            Load load = Load.of(plan.tables().get(index), size);
            return proved ? load.settlingAt(latencies.get(index)) : load.heldTo(latencies.get(index));
        });
    }

    /**
     * Both ways between the extremes of each regime, between every two regimes, and then between intermediate sizes.
     * The widest changes come first.
     */
    public List<Pair> pairs() {
        Set<Pair> pairs = new LinkedHashSet<>();
        for (Flow from : flows) {
            for (Flow to : flows) {
                addBothWays(pairs, loads.apply(from, from.smallest()), loads.apply(to, to.largest()));
                addBothWays(pairs, loads.apply(from, from.largest()), loads.apply(to, to.largest()));
            }
            Load middle = loads.apply(from, from.sizeAt(Rational.of(1, 2)));
            addBothWays(pairs, loads.apply(from, from.smallest()), middle);
            addBothWays(pairs, middle, loads.apply(from, from.largest()));
        }
        return pairs.stream()
                .sorted(Comparator.comparing(Transitions::width).reversed())
                .toList();
    }

    /** A fixed random walk over regimes and sizes, half of it at the ends of their ranges. */
    public List<Load> sequence() {
        var random = new Random(SEQUENCE_SEED);
        List<Load> walk = new ArrayList<>();
        while (walk.size() < SEQUENCE_LENGTH) {
            Flow flow = flows.get(random.nextInt(flows.size()));
            Rational share =
                    random.nextBoolean() ? Rational.of(random.nextInt(2)) : Rational.of(random.nextInt(1001), 1000);
            walk.add(loads.apply(flow, flow.sizeAt(share)));
        }
        return walk;
    }

    private static void addBothWays(Set<Pair> pairs, Load one, Load other) {
        if (!one.equals(other)) {
            pairs.add(new Pair(one, other));
            pairs.add(new Pair(other, one));
        }
    }

    private static Size width(Pair pair) {
        return pair.from.grant().max(pair.to.grant()).minus(pair.from.grant().min(pair.to.grant()));
    }
}
