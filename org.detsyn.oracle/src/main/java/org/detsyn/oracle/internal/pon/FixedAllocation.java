package org.detsyn.oracle.internal.pon;

import java.util.OptionalLong;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.sim.Capacity;
import org.detsyn.oracle.internal.sim.Facts;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Meter;
import org.detsyn.oracle.internal.sim.PacketQueue;
import org.detsyn.oracle.internal.sim.Port;
import org.detsyn.oracle.internal.sim.Saturation;
import org.detsyn.oracle.internal.sim.Shape;
import org.detsyn.oracle.internal.sim.Timetable;
import org.detsyn.oracle.internal.sim.Wiring;

/** Evenly spaced bursts of the size that the OLT was last told. */
public final class FixedAllocation implements Medium {
    private final PonLine line;
    private final Timetable<Long> grants;

    public FixedAllocation(Scenario.Stage stage) {
        Facts stated = Facts.of(stage.deployment());
        Facts facts = stated.with(stage.controls());
        var ponLine = new PonLine(facts, facts.count("grantsPerFrame", Limits.PER_FRAME));
        line = ponLine;
        grants = Timetable.of(stage, 0, controls -> grantOf(stated.with(controls), ponLine), Long::doubleValue);
    }

    private static long grantOf(Facts facts, PonLine line) {
        if (facts.count("grantsPerFrame", Limits.PER_FRAME) != line.burstsPerFrame) {
            throw facts.unusable("grantsPerFrame", "cannot change while traffic flows");
        }
        long bytes = facts.floorBytes(facts.amount("assuredRate").multiply(line.spacing), "assuredRate");
        return bytes / line.word * line.word;
    }

    /** What a line carries if every burst has this grant. */
    static Capacity capacity(PonLine line, long grant, Shape shape, Meter meter) {
        Timetable<Long> constant = Timetable.constant(grant);
        return new Saturation(wiring -> onu(wiring, line, constant), grant, line.spacing.reciprocal(), shape, meter);
    }

    private static Onu onu(Wiring wiring, PonLine line, Timetable<Long> grants) {
        return new Onu(wiring, line, new AsTold(grants.cursor(wiring.stance()), grants.first()));
    }

    @Override
    public Port open(Wiring wiring) {
        return onu(wiring, line, grants);
    }

    @Override
    public Rhythm rhythm() {
        return Rhythm.ofGrants(line.spacing, 1, line.tenants);
    }

    @Override
    public Capacity capacity(Shape shape, Meter meter) {
        return capacity(line, grants.last(), shape, meter);
    }

    private static final class AsTold implements Allocator {
        private final Timetable<Long>.Cursor cursor;
        private long current;

        AsTold(Timetable<Long>.Cursor cursor, long first) {
            this.cursor = cursor;
            this.current = first;
        }

        @Override
        public long grant(long burst, long mapIssued, PacketQueue queue) {
            current = cursor.at(mapIssued);
            return current;
        }

        @Override
        public OptionalLong worstMapNear(long anchor) {
            return cursor.worstDecisionNear(anchor);
        }

        @Override
        public long usualGrant() {
            return current;
        }

        @Override
        public boolean neverGrants(long bytes) {
            return cursor.isSettled() && current < bytes;
        }
    }
}
