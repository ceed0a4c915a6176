package org.detsyn.synthesis.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Trace;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.trial.Trials;

/**
 * The arrivals around the worst one of a regime's worst run, and the first queue's grants among them.
 *
 * @param arrivals on a clock that starts at the first of them
 * @param grants empty if the queue has none, or too many to draw
 * @param worst an index in {@code arrivals}
 * @param worstCase how it came about, in the oracle's words
 */
public record Beat(Point point, List<Trace.Arrival> arrivals, List<Trace.Grant> grants, int worst, String worstCase) {
    private static final int MOST_ARRIVALS = 32;
    private static final int LEAST_ARRIVALS = 4;
    private static final int READABLE_GRANTS = 40;
    private static final int MOST_GRANTS = 400;

    /** One for each regime whose queue is stable, at the sampled size that measured worst. */
    static List<Beat> of(Subject subject) {
        Trials trials = subject.trials();
        Candidate selected = subject.variant().selected();
        return subject.boundary().declaration().regimes().stream()
                .flatMap(regime -> slowestStable(selected.pointsOf(regime)).stream())
                .flatMap(point -> of(point, trials, subject.flow(point.regime())).stream())
                .toList();
    }

    private static Optional<Point> slowestStable(List<Point> points) {
        return points.stream()
                .filter(point -> point.bound().isPresent() || point.admitted())
                .max(Comparator.comparing(
                        point -> point.measured().orElseThrow().latency()));
    }

    private static Optional<Beat> of(Point point, Trials trials, Flow flow) {
        Measurement run = trials.oracle()
                .measure(trials.steady(flow, point.size(), point.controls()).withTrace());
        return run.trace().filter(trace -> !trace.arrivals().isEmpty()).map(trace -> {
            int grantsEach =
                    Math.max(1, trace.grants().size() / trace.arrivals().size());
            int count = Math.max(LEAST_ARRIVALS, Math.min(MOST_ARRIVALS, READABLE_GRANTS / grantsEach));
            int to = Math.min(trace.arrivals().size(), Math.max(count, trace.worst() + count / 2));
            return cut(point, trace, Math.max(0, to - count), to, run.worstCase());
        });
    }

    private static Beat cut(Point point, Trace trace, int from, int to, String worstCase) {
        long origin = trace.arrivals().get(from).instantPs();
        List<Trace.Arrival> arrivals = trace.arrivals().subList(from, to).stream()
                .map(it -> new Trace.Arrival(
                        it.instantPs() - origin, it.bytes(), it.latencyPs(), it.queueBytes(), it.dropped()))
                .toList();
        long end = arrivals.get(arrivals.size() - 1).instantPs();
        List<Trace.Grant> grants = trace.grants().stream()
                .map(grant -> new Trace.Grant(grant.instantPs() - origin, grant.bytes()))
                .filter(grant -> grant.instantPs() >= 0 && grant.instantPs() <= end)
                .toList();
        return new Beat(
                point, arrivals, grants.size() > MOST_GRANTS ? List.of() : grants, trace.worst() - from, worstCase);
    }
}
