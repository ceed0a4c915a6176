package org.detsyn.oracle.internal.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.oracle.internal.sim.Capacity;
import org.detsyn.oracle.internal.sim.LongRing;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Meter;
import org.detsyn.oracle.internal.sim.Packet;
import org.detsyn.oracle.internal.sim.Port;
import org.detsyn.oracle.internal.sim.Shape;
import org.detsyn.oracle.internal.sim.Timetable;
import org.detsyn.oracle.internal.sim.Wiring;

/** A whole carrier inside an external simulator, which the search treats as one queue. */
final class ExternalMedium implements Medium {
    /** A packet through a pipe and another program costs about as much as this many of our own steps. */
    private static final int STEPS_PER_PACKET = 50;

    private final ExternalSimulator simulator;
    private final Scenario.Stage stage;
    private final Supplier<Prober.Findings> findings;
    private final Timetable<Map<String, BigFraction>> controls;

    ExternalMedium(ExternalSimulator simulator, Scenario.Stage stage, Supplier<Prober.Findings> findings) {
        this.simulator = simulator;
        this.stage = stage;
        this.findings = findings;
        // That larger controls serve more is only a guess. It steers the search, which tries the other way too.
        this.controls = Timetable.of(
                stage,
                0,
                setting -> setting,
                setting -> new TreeMap<>(setting)
                        .values().stream()
                                .mapToDouble(value -> Math.log(Math.abs(value.doubleValue())))
                                .sum());
    }

    @Override
    public Port open(Wiring wiring) {
        return new ExternalPort(wiring);
    }

    @Override
    public Rhythm rhythm() {
        Prober.Findings found = findings.get();
        return new Rhythm(
                BigFraction.ZERO, found.misses().size(), 1, 0, STEPS_PER_PACKET, OptionalLong.of(found.longestWait()));
    }

    @Override
    public Capacity capacity(Shape shape, Meter meter) {
        return new LoadTest(
                simulator,
                stage.deployment(),
                controls.last(),
                shape,
                findings.get().longestWait());
    }

    /** Collects a run's packets, and has them played at its end, shifted so that the anchor meets a probed instant. */
    private final class ExternalPort extends Port {
        private final LongRing packets = new LongRing();
        private final List<Job.Sent> sent = new ArrayList<>();
        private long shift;
        private long peak;

        ExternalPort(Wiring wiring) {
            super(wiring, Integer.MAX_VALUE);
        }

        @Override
        protected void begin(long firstInstant, long anchor, int bytes) {
            Prober.Findings found = findings.get();
            long miss = found.misses().get(stance.position() % found.misses().size());
            shift = stance.choose(miss, miss - 1, found.longestWait()) - anchor;
        }

        @Override
        protected void admit(long instant, long packet) {
            if (sent.size() == ExternalSimulator.MOST_PACKETS) {
                throw new ScenarioException(
                        "size",
                        "and 'gaps' put more than " + ExternalSimulator.MOST_PACKETS
                                + " packets in one run, too many for an external oracle. Use a shorter scenario");
            }
            packets.add(packet);
            sent.add(new Job.Sent(instant + shift, Packet.bytes(packet)));
        }

        @Override
        protected void advance(long until) {}

        @Override
        protected void finish() {
            Timetable<Map<String, BigFraction>>.Cursor cursor = controls.cursor(stance);
            Map<String, BigFraction> initial = cursor.at(-shift);
            var commands = new ArrayList<Job.Command>();
            while (!cursor.isSettled()) {
                long instant = cursor.nextChange();
                commands.add(new Job.Command(instant + shift, cursor.at(instant)));
            }
            Job.Outcome outcome = simulator.run(new Job(stage.deployment(), initial, commands, sent));
            peak = outcome.peakBytes();
            long latest = 0;
            for (long instant : outcome.delivered()) {
                if (instant == Job.DROPPED) {
                    observer.dropped(packets.remove());
                } else {
                    // A packet that overtook another is of use only once that one has arrived too.
                    latest = Math.max(latest, instant);
                    deliver(latest - shift, packets.remove());
                }
            }
        }

        @Override
        public long peakBytes() {
            return peak;
        }
    }
}
