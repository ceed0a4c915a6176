package org.detsyn.kernel.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Gaps;

/** Steady queues in a row. */
record Tandem(Gaps gaps, Time jitter, List<Stage> stages) {
    Bound<Time> queueing() {
        return HopBound.totalDelay(perHop((stage, late) -> new HopBound(stage.delay(gaps, late), Bound.infinite())));
    }

    PathBound bound(Table table) {
        List<HopBound> hops = perHop((stage, late) -> stage.bound(gaps, late));
        Bound<Time> sum = HopBound.totalDelay(hops);
        return new PathBound(
                sum,
                PathBound.Method.PER_HOP,
                hops,
                table.leastQueueing(table),
                table.fixed(),
                table.arrivalsPerSecond());
    }

    /** A byte may pass a queue at once or wait its whole bound, so all of that is jitter for the next queue. */
    private List<HopBound> perHop(BiFunction<Stage, Time, HopBound> analysis) {
        List<HopBound> hops = new ArrayList<>();
        Time late = jitter;
        for (Stage stage : stages) {
            HopBound hop = analysis.apply(stage, late);
            if (!hop.delay().isFinite()) {
                break;
            }
            hops.add(hop);
            late = late.plus(hop.delay().value()).plus(stage.hop().after().width());
        }
        hops.addAll(Collections.nCopies(stages.size() - hops.size(), HopBound.INFINITE));
        return hops;
    }
}
