package org.detsyn.kernel.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Gaps;
import org.detsyn.kernel.internal.queue.TokenBucket;

/** Steady queues in a row. */
record Tandem(Gaps gaps, Time jitter, List<Stage> stages) {
    Bound<Time> queueing() {
        return tighter(delays());
    }

    PathBound bound(Table table) {
        List<Time> delays = delays();
        List<HopBound> hops = hops(delays);
        Bound<Time> queueing = tighter(delays);
        PathBound.Method method =
                queueing.equals(HopBound.totalDelay(hops)) ? PathBound.Method.PER_HOP : PathBound.Method.CONVOLVED;
        return new PathBound(
                queueing, method, hops, table.leastQueueing(table), table.fixed(), table.arrivalsPerSecond());
    }

    /** The delay of each hop before the first unstable one. */
    private List<Time> delays() {
        List<Time> delays = new ArrayList<>();
        Time late = jitter;
        for (Stage stage : stages) {
            Bound<Time> delay = stage.delay(gaps, late);
            if (!delay.isFinite()) {
                break;
            }
            delays.add(delay.value());
            late = stage.departingJitter(late, delay.value());
        }
        return delays;
    }

    private Bound<Time> tighter(List<Time> delays) {
        if (delays.size() < stages.size()) {
            return Bound.infinite();
        }
        Bound<Time> sum = Bound.of(delays.stream().reduce(Time.ZERO, Time::plus));
        return stages.size() > 1 && carriesData() ? sum.min(Convolution.queueing(gaps, jitter, stages)) : sum;
    }

    /** Downstream, a token bucket that grows by each server's latency is often tighter than the jitter. */
    private List<HopBound> hops(List<Time> delays) {
        List<HopBound> hops = new ArrayList<>();
        Time late = jitter;
        Optional<TokenBucket> incoming = Optional.empty();
        for (Time delay : delays) {
            Stage stage = stages.get(hops.size());
            Bound<Size> backlog = stage.backlog(gaps, late, delay);
            if (stages.size() > 1 && carriesData()) {
                TokenBucket traffic = stage.bucket(gaps, late, incoming);
                backlog = backlog.min(Bound.of(stage.backlog(traffic)));
                incoming = stage.departing(traffic);
            }
            hops.add(new HopBound(Bound.of(delay), backlog));
            late = stage.departingJitter(late, delay);
        }
        hops.addAll(Collections.nCopies(stages.size() - hops.size(), HopBound.INFINITE));
        return hops;
    }

    private boolean carriesData() {
        return stages.stream().allMatch(stage -> stage.hop().arrival().signum() > 0);
    }
}
