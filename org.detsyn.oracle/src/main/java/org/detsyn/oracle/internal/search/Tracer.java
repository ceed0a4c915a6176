package org.detsyn.oracle.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.detsyn.oracle.Trace;

/** Records the arrivals of one run around a chosen one, and the grants among them. */
final class Tracer {
    private static final int EACH_SIDE = 1000;
    private static final int MOST_GRANTS = 20_000;

    private final long centre;
    private final List<Trace.Arrival> arrivals = new ArrayList<>();
    private final Deque<Trace.Grant> grants = new ArrayDeque<>();
    private long first;
    private int closed;
    private int grantsAfterCentre;

    Tracer(long centre) {
        this.centre = centre;
    }

    /** An arrival is about to enter the first queue. */
    void opened(long arrival, long instant, int bytes) {
        if (covers(arrival)) {
            first = arrival - arrivals.size();
            arrivals.add(new Trace.Arrival(instant, bytes, 0, 0, false));
        }
    }

    void queued(long arrival, long queueBytes) {
        update(
                arrival,
                old -> new Trace.Arrival(old.instantPs(), old.bytes(), old.latencyPs(), queueBytes, old.dropped()));
    }

    void closed(long arrival, long latency, boolean dropped) {
        update(arrival, old -> new Trace.Arrival(old.instantPs(), old.bytes(), latency, old.queueBytes(), dropped));
        closed += covers(arrival) ? 1 : 0;
    }

    void granted(long instant, long bytes) {
        boolean over = first + closed > centre + EACH_SIDE || grantsAfterCentre == MOST_GRANTS / 2;
        if (arrivals.isEmpty() || over) {
            return;
        }
        grantsAfterCentre += first + arrivals.size() > centre + 1 ? 1 : 0;
        grants.add(new Trace.Grant(instant, bytes));
        if (grants.size() > MOST_GRANTS) {
            grants.remove();
        }
    }

    Trace trace() {
        int worst = 0;
        for (int i = 0; i < arrivals.size(); i++) {
            worst = arrivals.get(i).latencyPs() > arrivals.get(worst).latencyPs() ? i : worst;
        }
        return new Trace(arrivals, List.copyOf(grants), worst);
    }

    private void update(long arrival, UnaryOperator<Trace.Arrival> change) {
        if (covers(arrival)) {
            int index = (int) (arrival - first);
            arrivals.set(index, change.apply(arrivals.get(index)));
        }
    }

    private boolean covers(long arrival) {
        return Math.abs(arrival - centre) <= EACH_SIDE;
    }
}
