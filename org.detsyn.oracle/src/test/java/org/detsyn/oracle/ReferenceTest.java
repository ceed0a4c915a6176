package org.detsyn.oracle;

import static org.detsyn.oracle.Fixtures.US;
import static org.detsyn.oracle.Fixtures.cell;
import static org.detsyn.oracle.Fixtures.ethernet;
import static org.detsyn.oracle.Fixtures.grant;
import static org.detsyn.oracle.Fixtures.micros;
import static org.detsyn.oracle.Fixtures.plainPon;
import static org.detsyn.oracle.Fixtures.queue;
import static org.detsyn.oracle.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.internal.ethernet.TimeAwareGates;
import org.detsyn.oracle.internal.nr.ConfiguredGrant;
import org.detsyn.oracle.internal.pon.FixedAllocation;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Meter;
import org.detsyn.oracle.internal.sim.Observer;
import org.detsyn.oracle.internal.sim.Packet;
import org.detsyn.oracle.internal.sim.Port;
import org.detsyn.oracle.internal.sim.Receiver;
import org.detsyn.oracle.internal.sim.Stance;
import org.detsyn.oracle.internal.sim.Wiring;
import org.junit.jupiter.api.Test;

/** Every packet's delivery, against the byte-by-byte simulators. */
class ReferenceTest {
    private static final class Recording implements Receiver, Observer {
        final List<Long> delivered = new ArrayList<>();
        final List<Long> grants = new ArrayList<>();

        @Override
        public void receive(long instant, long packet) {
            delivered.add(instant);
        }

        @Override
        public void dropped(long packet) {
            throw new AssertionError("nothing should be dropped");
        }

        @Override
        public void granted(long instant, long bytes) {
            grants.add(instant);
        }
    }

    private static Recording play(Medium medium, Stance.Alignment alignment, List<ByteByByte.Sent> packets) {
        var recording = new Recording();
        var stance = new Stance(alignment, 0, Stance.Actuation.EARLY, Stance.Strike.NEVER, 0, packets.hashCode());
        var meter = new Meter(Long.MAX_VALUE, new AtomicBoolean());
        Port port = medium.open(new Wiring(Long.MAX_VALUE, recording, 0, recording, meter, stance));
        packets.forEach(packet -> port.receive(packet.instant(), Packet.of(0, packet.bytes(), true)));
        port.drain();
        return recording;
    }

    /** On a coarse grid, so that many coincide with each other and with grants. */
    private static List<ByteByByte.Sent> packets(Random random, long grid, int longestGap, int largest) {
        var packets = new ArrayList<ByteByByte.Sent>();
        for (long instant = 0; packets.size() < 60; instant += grid * random.nextInt(longestGap)) {
            packets.add(new ByteByByte.Sent(instant, 1 + random.nextInt(random.nextBoolean() ? 12 : largest)));
        }
        return packets;
    }

    private static Scenario.Stage stage(Deployment deployment, Map<String, BigFraction> controls) {
        return new Scenario.Stage(deployment, controls, List.of());
    }

    private static void forSeeds(Consumer<Random> check) {
        qt().withFixedSeed(1)
                .withExamples(300)
                .withShrinkCycles(0)
                .forAll(longs().all())
                .checkAssert(seed -> check.accept(new Random(seed)));
    }

    @Test
    void ponFramesCodesAndTimesEachPacketAlike() {
        forSeeds(random -> {
            var pon = new ByteByByte.Pon(
                    US,
                    16 + 4 * random.nextInt(100),
                    8 + 4 * random.nextInt(60),
                    20 + random.nextInt(200),
                    random.nextInt(20),
                    random.nextBoolean());
            Deployment line = with(plainPon("FixedAllocation"), "grantsPerFrame", 125, "maxPayload", pon.maxPayload());
            Deployment coded = with(line, "fecData", pon.fecData(), "fecCodeword", pon.fecData() + pon.fecParity());
            Deployment filled = with(coded, "burstFill", pon.streaming() ? "streaming" : "gated");
            var packets = packets(random, 20 * ByteByByte.BYTE_TIME, 40, 300);
            var medium = new FixedAllocation(stage(filled, grant(pon.grant(), 125)));

            Recording actual = play(medium, List.of(Stance.Alignment.values()).get(random.nextInt(4)), packets);

            assertEquals(pon.deliver(packets, actual.grants.get(0)), actual.delivered);
        });
    }

    @Test
    void cellSegmentsEachPacketAlike() {
        forSeeds(random -> {
            String pattern = List.of("U", "DU", "DDSUU", "UDUDDDSU").get(random.nextInt(4));
            var cell = new ByteByByte.Cell(500 * US, pattern, 1 + random.nextInt(300), random.nextInt(6));
            Deployment framed = with(cell(), "slotPattern", pattern, "packetHeader", cell.packetHeader());
            Deployment sized = with(framed, "grantHeader", 3, "transportBlock", cell.room() + 3);
            var packets = packets(random, 250 * US, 8, 300);

            Recording actual = play(new ConfiguredGrant(stage(sized, Map.of())), Stance.Alignment.MISS, packets);

            assertEquals(cell.deliver(packets, -pattern.indexOf('U') * cell.slot()), actual.delivered);
        });
    }

    @Test
    void gateStartsOnlyTheFramesThatFit() {
        forSeeds(random -> {
            var gate = new ByteByByte.Gate(US, 242 + 2 * random.nextInt(380));
            Deployment.Hop port = queue("a", "portRate", 1_000_000_000);
            Deployment gates = with(ethernet("TimeAwareGates", port), "cycle", micros(1), "windowSize", gate.window());
            var packets = packets(random, 2 * ByteByByte.BYTE_TIME, 300, 200);

            Recording actual = play(new TimeAwareGates(stage(gates, Map.of()), port), Stance.Alignment.CATCH, packets);

            assertEquals(gate.deliver(packets, 0), actual.delivered);
        });
    }
}
