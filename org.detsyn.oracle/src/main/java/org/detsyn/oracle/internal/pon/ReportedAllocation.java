package org.detsyn.oracle.internal.pon;

import java.math.BigInteger;
import java.util.OptionalLong;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.sim.Capacity;
import org.detsyn.oracle.internal.sim.Exact;
import org.detsyn.oracle.internal.sim.Facts;
import org.detsyn.oracle.internal.sim.LongRing;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Meter;
import org.detsyn.oracle.internal.sim.PacketQueue;
import org.detsyn.oracle.internal.sim.Port;
import org.detsyn.oracle.internal.sim.Shape;
import org.detsyn.oracle.internal.sim.Wiring;

/**
 * A reactive DBA. Once a service interval the OLT grants the last report that it has received, less what it has granted
 * since. A grant too large for the ONU's share of a frame goes on in the frames that follow.
 */
public final class ReportedAllocation implements Medium {
    private static final int INTERVALS_TO_SETTLE = 8;
    private static final int MOST_FRAMES = 1 << 20;

    private final PonLine line;
    private final int frames;
    private final int reportSize;
    /** From the start of the ONU's frame until a report at its very front has been decoded at the OLT. */
    private final long reportTrip;

    public ReportedAllocation(Scenario.Stage stage) {
        Facts facts = Facts.of(stage.deployment()).with(stage.controls());
        if (stage.changes().stream().anyMatch(change -> !change.controls().isEmpty())) {
            throw facts.unusable("serviceInterval", "and the other facts of a reactive DBA cannot change during a run");
        }
        line = new PonLine(facts, 1);
        BigInteger interval = Exact.floor(
                        facts.positive("serviceInterval").divide(line.spacing).negate())
                .negate();
        if (interval.compareTo(BigInteger.valueOf(MOST_FRAMES)) > 0) {
            throw facts.unusable("serviceInterval", "must be at most " + MOST_FRAMES + " frames for the oracle");
        }
        frames = interval.intValue();
        reportSize = facts.bytes("reportSize", 0);
        if (line.largestGrant < smallestGrant()) {
            throw facts.unusable("tenants", "leaves an ONU too little of a frame for a report and a fragment");
        }
        reportTrip = Exact.picos(facts.amount("reach").multiply(facts.amount("fibreDelay")), "reach")
                + line.timeOf(line.fecData, 1);
    }

    @Override
    public Port open(Wiring wiring) {
        return new Onu(wiring, line, new Olt(Onu.tenantOf(wiring.stance(), line)));
    }

    @Override
    public Rhythm rhythm() {
        long settling = line.bursts.times((long) frames * (INTERVALS_TO_SETTLE + 2 * loopIntervals(line.tenants - 1)));
        return new Rhythm(
                line.spacing.multiply(frames),
                1,
                line.tenants,
                1 / line.spacing.doubleValue(),
                2,
                OptionalLong.of(settling));
    }

    /** Takes every frame to hold a report, which costs a few bytes too many where an interval has several frames. */
    @Override
    public Capacity capacity(Shape shape, Meter meter) {
        return FixedAllocation.capacity(line, line.largestGrant - wholeWords(reportSize), shape, meter);
    }

    /** The intervals from the map that asks for a report to the first map that can answer it. */
    private long loopIntervals(int tenant) {
        long loop = line.mapLead + line.startOf(tenant) + reportTrip;
        return line.bursts.countWithin(loop - 1) / frames + 1;
    }

    private long smallestGrant() {
        return wholeWords(reportSize + line.framed(1));
    }

    private long wholeWords(long bytes) {
        return (bytes + line.word - 1) / line.word * line.word;
    }

    private final class Olt implements Allocator {
        /** For each report on its way: the room granted before it, plus what it asks for. */
        private final LongRing reports = new LongRing();

        /** The grant space of each packet that the last report counted. */
        private final LongRing sized = new LongRing();

        private final long loop;
        private long sizedTotal;
        private long gone;
        private long roomGranted;
        private long owed;

        Olt(int tenant) {
            loop = loopIntervals(tenant);
        }

        @Override
        public long grant(long burst, long mapIssued, PacketQueue queue) {
            if (isPoll(burst)) {
                long demand = reports.size() < loop ? 0 : reports.remove() - roomGranted;
                owed = demand > 0 ? Math.max(smallestGrant(), wholeWords(reportSize + demand)) : wholeWords(reportSize);
                reports.add(roomGranted + report(queue));
            }
            long grant = Math.min(owed, line.largestGrant);
            owed -= grant;
            long room = grant - reportIn(burst);
            roomGranted += room < line.framed(1) ? 0 : room;
            return grant;
        }

        /** The queue with its headers and padding, before this burst leaves it. Each packet is sized only once. */
        private long report(PacketQueue queue) {
            for (; gone < queue.removed(); gone++) {
                sizedTotal -= sized.isEmpty() ? 0 : sized.remove();
            }
            while (sized.size() < queue.size()) {
                long bytes = line.framedPacket(queue.left(sized.size()));
                sized.add(bytes);
                sizedTotal += bytes;
            }
            return queue.isEmpty() ? 0 : sizedTotal - sized.first() + line.framedPacket(queue.headLeft());
        }

        private boolean isPoll(long burst) {
            return Math.floorMod(burst, frames) == 0;
        }

        @Override
        public int reportIn(long burst) {
            return isPoll(burst) ? reportSize : 0;
        }

        @Override
        public long usualGrant() {
            return 0;
        }

        @Override
        public boolean neverGrants(long bytes) {
            return false;
        }
    }
}
