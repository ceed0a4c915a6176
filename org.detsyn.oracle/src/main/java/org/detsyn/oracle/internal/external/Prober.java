package org.detsyn.oracle.internal.external;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.internal.sim.Limits;

/**
 * Finds, from outside, the instants at which a packet just misses a grant.
 *
 * <p>A lone packet is sent at many instants. Those that waited longest came soon after such an instant: the earliest
 * from which a packet is delivered as late as they were. Bisection finds it to the picosecond.
 */
final class Prober {
    private static final int SAMPLES = 40;
    private static final int MOST_INSTANTS = 6;
    private static final int LATENCIES_SCANNED = 8;
    private static final long FIRST_GUESS = 1_000_000;
    /** Multiples of it spread evenly, whatever the period of the grants. */
    private static final double GOLDEN = 0.6180339887498949;

    private final ExternalSimulator simulator;
    private final Subject subject;
    private final NavigableMap<Long, Long> deliveries = new TreeMap<>();

    record Subject(Deployment deployment, Map<String, BigFraction> controls, int bytes) {}

    /**
     * What probing showed.
     *
     * @param misses never empty: a carrier without grants has an arbitrary one
     * @param longestWait the worst latency of a lone packet, which is at least the longest time between grants
     */
    record Findings(List<Long> misses, long longestWait) {}

    Prober(ExternalSimulator simulator, Subject subject) {
        this.simulator = simulator;
        this.subject = subject;
    }

    Findings probe() {
        long wait = FIRST_GUESS;
        for (int sample = 0; sample < SAMPLES; sample++) {
            long instant = wait + (long) (sample * GOLDEN % 1 * LATENCIES_SCANNED * wait);
            long delivered = deliveryOf(Math.min(instant, Limits.LONGEST_TIME));
            wait = Math.max(wait, delivered - instant);
        }
        List<Long> slowestFirst = deliveries.keySet().stream()
                .filter(instant -> deliveryOf(instant) != Job.DROPPED)
                .sorted(Comparator.comparingLong(instant -> instant - deliveryOf(instant)))
                .toList();
        var misses = new TreeSet<Long>();
        for (int i = 0; i < slowestFirst.size() && misses.size() < MOST_INSTANTS; i++) {
            long miss = earliestAsLateAs(slowestFirst.get(i));
            if (miss > 0) {
                misses.add(miss);
                wait = Math.max(wait, deliveryOf(miss) - miss);
            }
        }
        return new Findings(misses.isEmpty() ? List.of(wait) : List.copyOf(misses), wait);
    }

    /** Zero if no earlier probe was delivered sooner. */
    private long earliestAsLateAs(long instant) {
        long target = deliveryOf(instant);
        long late = instant;
        Long early = deliveries.lowerKey(late);
        while (early != null && deliveryOf(early) >= target) {
            late = early;
            early = deliveries.lowerKey(late);
        }
        if (early == null) {
            return 0;
        }
        for (long soon = early; late - soon > 1; ) {
            long middle = (soon + late) >>> 1;
            if (deliveryOf(middle) >= target) {
                late = middle;
            } else {
                soon = middle;
            }
        }
        return late;
    }

    private long deliveryOf(long instant) {
        return deliveries.computeIfAbsent(instant, unknown -> {
            var packet = new Job.Sent(unknown, subject.bytes());
            var job = new Job(subject.deployment(), subject.controls(), List.of(), List.of(packet));
            return simulator.run(job).delivered().get(0);
        });
    }
}
