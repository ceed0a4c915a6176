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
import org.detsyn.oracle.internal.sim.Pace;
import org.detsyn.oracle.internal.sim.Packet;
import org.detsyn.oracle.internal.sim.Shape;

/** The capacity of a black box, from long runs of evenly spaced arrivals. Both answers err towards more. */
record LoadTest(ExternalSimulator simulator, Deployment deployment, Map<String, BigFraction> controls, Shape shape)
        implements Capacity {
    private static final int PACKETS = 2000;
    private static final int FEWEST_ARRIVALS = 16;
    private static final long FIRST_GAP = Exact.PICOS_PER_SECOND / 10;
    private static final int SPEED_UP = 4;

    @Override
    public boolean sustains(BigFraction load) {
        var gaps = new Pace(BigFraction.of(shape.size()).divide(load), "gaps");
        List<Job.Sent> sent = arrivals(gaps::times);
        return keepsUp(sent, play(sent));
    }

    /** Raises the load until the queue grows, and takes the rate at which packets then come out. */
    @Override
    public BigFraction rate() {
        for (long gap = FIRST_GAP; ; gap /= SPEED_UP) {
            long spacing = gap;
            List<Job.Sent> sent = arrivals(arrival -> arrival * spacing);
            List<Long> delivered = play(sent);
            if (gap == 0 || !keepsUp(sent, delivered)) {
                return deliveryRate(sent, delivered);
            }
        }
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

    private List<Long> play(List<Job.Sent> sent) {
        return simulator.run(new Job(deployment, controls, List.of(), sent)).delivered();
    }

    /** It does not if it still drops in the last quarter, or is then slower at best than in the first at worst. */
    private boolean keepsUp(List<Job.Sent> sent, List<Long> delivered) {
        int quarter = sent.size() / 4;
        long worstEarly = 0;
        long bestLate = Long.MAX_VALUE;
        for (int i = 0; i < quarter; i++) {
            worstEarly = Math.max(worstEarly, delivered.get(i) - sent.get(i).instant());
            int late = sent.size() - 1 - i;
            if (delivered.get(late) == Job.DROPPED) {
                return false;
            }
            if ((late + 1) % shape.packets() == 0) {
                bestLate =
                        Math.min(bestLate, delivered.get(late) - sent.get(late).instant());
            }
        }
        return bestLate <= worstEarly;
    }

    /** Counts the bytes at both ends of the span, so that a true guarantee is never refuted by where it was cut. */
    private static BigFraction deliveryRate(List<Job.Sent> sent, List<Long> delivered) {
        long bytes = 0;
        long first = Long.MAX_VALUE;
        long last = 0;
        for (int i = 0; i < sent.size(); i++) {
            if (delivered.get(i) != Job.DROPPED) {
                bytes += sent.get(i).bytes();
                first = Math.min(first, delivered.get(i));
                last = Math.max(last, delivered.get(i));
            }
        }
        return BigFraction.of(bytes, Math.max(1, last - first)).multiply(Exact.PICOS_PER_SECOND);
    }
}
