package org.detsyn.oracle.internal.external;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;

/** One run of an external simulator, from empty queues at its own time zero. */
record Job(Deployment deployment, Map<String, BigFraction> controls, List<Command> commands, List<Sent> packets) {
    static final long DROPPED = -1;

    record Command(long instant, Map<String, BigFraction> controls) {}

    record Sent(long instant, int bytes) {}

    /**
     * What came of it.
     *
     * @param delivered for each packet its instant at the egress, or {@link #DROPPED}
     */
    record Outcome(List<Long> delivered, long peakBytes) {}
}
