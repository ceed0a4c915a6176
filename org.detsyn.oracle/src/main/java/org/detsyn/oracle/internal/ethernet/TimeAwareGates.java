package org.detsyn.oracle.internal.ethernet;

import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.sim.Capacity;
import org.detsyn.oracle.internal.sim.Facts;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Meter;
import org.detsyn.oracle.internal.sim.Pace;
import org.detsyn.oracle.internal.sim.Port;
import org.detsyn.oracle.internal.sim.Saturation;
import org.detsyn.oracle.internal.sim.Shape;
import org.detsyn.oracle.internal.sim.Timetable;
import org.detsyn.oracle.internal.sim.Wiring;

/** A switch port that opens a window for the client alone, at the start of each cycle. */
public final class TimeAwareGates implements Medium {
    private final Wire wire;
    private final BigFraction cycle;
    private final Pace cycles;
    private final Timetable<Long> windows;

    public TimeAwareGates(Scenario.Stage stage, Deployment.Hop hop) {
        Facts stated = Facts.of(stage.deployment());
        Facts facts = stated.with(stage.controls());
        wire = Wire.of(facts, hop);
        cycle = facts.positive("cycle");
        cycles = Pace.ofEvents(cycle, "cycle");
        windows = Timetable.of(
                stage,
                facts.picosOrZero("reconfigurationDelay"),
                controls -> windowOf(stated.with(controls), hop),
                Long::doubleValue);
    }

    private long windowOf(Facts facts, Deployment.Hop hop) {
        if (!facts.positive("cycle").equals(cycle)) {
            throw facts.unusable("cycle", "cannot change while traffic flows");
        }
        long window = facts.wholeBytesIn("windowSize");
        if (wire.rate().multiply(cycle).compareTo(BigFraction.of(window)) < 0) {
            throw facts.unusable("windowSize", "is " + window + " B, more than " + hop.name() + " sends in a cycle");
        }
        return window;
    }

    @Override
    public Port open(Wiring wiring) {
        return new GatedPort(wiring, wire, cycles, windows);
    }

    @Override
    public Rhythm rhythm() {
        return Rhythm.ofGrants(cycle, 1, 1);
    }

    @Override
    public Capacity capacity(Shape shape, Meter meter) {
        long window = windows.last();
        return new Saturation(
                wiring -> new GatedPort(wiring, wire, cycles, Timetable.constant(window)),
                window,
                cycle.reciprocal(),
                shape,
                meter);
    }
}
