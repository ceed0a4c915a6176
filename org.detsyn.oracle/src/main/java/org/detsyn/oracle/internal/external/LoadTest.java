package org.detsyn.oracle.internal.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.oracle.internal.sim.Capacity;
import org.detsyn.oracle.internal.sim.Exact;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Pace;
import org.detsyn.oracle.internal.sim.Packet;
import org.detsyn.oracle.internal.sim.Shape;

/**
 * The capacity of a black box, from long runs of evenly spaced arrivals. A slight overload may go unseen, so both
 * answers err towards more, and never refute a true guarantee.
 *
 * @param longestWait by how much the phase of the grants alone can change a latency
 */
record LoadTest(
        ExternalSimulator simulator,
        Deployment deployment,
        Map<String, BigFraction> controls,
        Shape shape,
        long longestWait)
        implements Capacity {
    private static final int PACKETS = 2000;
    private static final int FEWEST_ARRIVALS = 16;
    private static final int MOST_DOUBLINGS = 12;
    private static final int PRECISION = 500;

    @Override
    public boolean sustains(BigFraction load) {
        return keepsUp(new Pace(BigFraction.of(shape.size()).divide(load), "gaps")::times);
    }

    /** The least load under which the queue was seen to grow, or zero if it fails under the lightest. */
    @Override
    public BigFraction rate() {
        long tooShort = 1;
        long enough = longestWait;
        for (int doublings = 0; !keepsUpWithGap(enough); doublings++) {
            if (doublings == MOST_DOUBLINGS || enough > Limits.LONGEST_TIME / PACKETS) {
                return BigFraction.ZERO;
            }
            tooShort = enough;
            enough *= 2;
        }
        while (enough - tooShort > 1 + enough / PRECISION) {
            long gap = (tooShort + enough) / 2;
            if (keepsUpWithGap(gap)) {
                enough = gap;
            } else {
                tooShort = gap;
            }
        }
        return BigFraction.of(shape.size(), tooShort).multiply(Exact.PICOS_PER_SECOND);
    }

    private boolean keepsUpWithGap(long gap) {
        return keepsUp(arrival -> arrival * gap);
    }

    /** It does not if it still drops in the last quarter, or is then slower at best than in the first at worst. */
    private boolean keepsUp(LongUnaryOperator instants) {
        List<Job.Sent> sent = arrivals(instants);
        List<Long> delivered =
                simulator.run(new Job(deployment, controls, List.of(), sent)).delivered();
        long worstEarly = 0;
        long bestLate = Long.MAX_VALUE;
        for (int early = 0; early < sent.size() / 4; early++) {
            worstEarly =
                    Math.max(worstEarly, delivered.get(early) - sent.get(early).instant());
            int late = sent.size() - 1 - early;
            if (delivered.get(late) == Job.DROPPED) {
                return false;
            }
            if ((late + 1) % shape.packets() == 0) {
                bestLate =
                        Math.min(bestLate, delivered.get(late) - sent.get(late).instant());
            }
        }
        return bestLate <= worstEarly + longestWait;
    }

    private List<Job.Sent> arrivals(LongUnaryOperator instants) {
        int count = Math.max(FEWEST_ARRIVALS, PACKETS / shape.packets());
        if ((long) count * shape.packets() > ExternalSimulator.MOST_PACKETS) {
            throw new ScenarioException("packet", "cuts an arrival into too many packets for an external oracle");
        }
        var sent = new ArrayList<Job.Sent>();
        for (int arrival = 0; arrival < count; arrival++) {
            shape.send(
                    arrival,
                    instants.applyAsLong(arrival),
                    (instant, packet) -> sent.add(new Job.Sent(instant, Packet.bytes(packet))));
        }
        return sent;
    }
}
