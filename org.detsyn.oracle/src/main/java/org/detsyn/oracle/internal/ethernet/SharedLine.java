package org.detsyn.oracle.internal.ethernet;

import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.sim.Capacity;
import org.detsyn.oracle.internal.sim.Facts;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Meter;
import org.detsyn.oracle.internal.sim.Port;
import org.detsyn.oracle.internal.sim.Shape;
import org.detsyn.oracle.internal.sim.Wiring;

/** A switch port that is always open, and that the client shares with cross traffic. */
public final class SharedLine implements Medium {
    private static final int STEPS_PER_PACKET = 8;

    private final Wire wire;
    private final Bucket higher;
    private final Bucket lower;
    private final List<Bucket> peers;

    /** The token bucket of one class of cross traffic, in line bytes. */
    record Bucket(long burst, BigFraction rate) {
        static final Bucket NONE = new Bucket(0, BigFraction.ZERO);

        static Bucket of(Facts facts, String name) {
            long burst = facts.has(name + "Burst") ? facts.wholeBytesIn(name + "Burst") : 0;
            return new Bucket(burst, facts.amountOrZero(name + "Rate"));
        }
    }

    private SharedLine(Scenario.Stage stage, Deployment.Hop hop, boolean priority) {
        wire = Wire.of(Facts.of(stage.deployment()).with(stage.controls()), hop);
        Facts facts = Facts.of(hop);
        Bucket above = Bucket.of(facts, "higher");
        Bucket beside = Bucket.of(facts, "peer");
        Bucket below = Bucket.of(facts, "lower");
        higher = priority ? above : Bucket.NONE;
        lower = priority ? below : Bucket.NONE;
        peers = priority ? List.of(beside) : List.of(above, beside, below);
    }

    /** All classes share one queue. */
    public static SharedLine fifo(Scenario.Stage stage, Deployment.Hop hop) {
        return new SharedLine(stage, hop, false);
    }

    public static SharedLine strictPriority(Scenario.Stage stage, Deployment.Hop hop) {
        return new SharedLine(stage, hop, true);
    }

    @Override
    public Port open(Wiring wiring) {
        return new SharedPort(wiring, wire, higher, peers, lower);
    }

    @Override
    public Rhythm rhythm() {
        return new Rhythm(BigFraction.ZERO, 1, 1, 0, STEPS_PER_PACKET, OptionalLong.empty());
    }

    /** The line never idles, so the client has whatever the classes that it cannot pass leave of it. */
    @Override
    public Capacity capacity(Shape shape, Meter meter) {
        BigFraction left =
                peers.stream().map(Bucket::rate).reduce(wire.rate().subtract(higher.rate()), BigFraction::subtract);
        return () -> left.signum() <= 0
                ? BigFraction.ZERO
                : left.multiply(shape.size()).divide(wire.frames(shape));
    }
}
