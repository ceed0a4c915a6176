package org.detsyn.oracle.internal.pon;

import java.util.OptionalLong;
import org.detsyn.oracle.internal.sim.GrantedPort;
import org.detsyn.oracle.internal.sim.Stance;
import org.detsyn.oracle.internal.sim.Wiring;

/** One ONU's upstream queue, and the bursts in which it leaves. */
final class Onu extends GrantedPort {
    private final PonLine line;
    private final Allocator allocator;
    private final int tenant;
    private long origin;
    private long burst;

    // The burst on the line.
    private boolean open;
    private long start;
    private long grant;
    private long used;
    private long codewords;
    private long codewordEnd;
    private long codewordArrived;

    // Most frames are the size of the one before, and working out their padding takes a division.
    private int lastPayload;
    private long lastSpace;

    Onu(Wiring wiring, PonLine line, Allocator allocator) {
        super(wiring, Integer.MAX_VALUE);
        this.line = line;
        this.allocator = allocator;
        this.tenant = tenantOf(stance, line);
    }

    static int tenantOf(Stance stance, PonLine line) {
        return stance.position() % line.tenants;
    }

    @Override
    protected void begin(long firstInstant, long anchor, int bytes) {
        long missing = 0;
        long catching = -1;
        if (line.streaming) {
            long lastChance = Math.max(0, allocator.usualGrant() - line.framed(1)) / line.word * line.word;
            missing = line.timeOfOffset(lastChance);
            catching = line.timeOfOffset(0) - 1;
        }
        long inFrame = line.bursts.times(stance.position() / line.tenants % line.burstsPerFrame);
        OptionalLong map = allocator.worstMapNear(anchor);
        origin = map.isPresent()
                ? map.getAsLong() + line.mapLead + line.startOf(tenant)
                : anchor - inFrame - stance.choose(missing, catching, line.bursts.times(line.burstsPerFrame));
        burst = line.bursts.countWithin(firstInstant - origin);
        nextRead = origin + line.bursts.times(burst);
    }

    @Override
    protected void step(long until) {
        if (!open) {
            openBurst();
            if (line.streaming && !collides()) {
                nextRead = start + line.timeOfOffset(used);
                return;
            }
            int waiting = queue.size();
            boolean room = true;
            while (room && !queue.isEmpty()) {
                room = sendFrame();
            }
            meter.spend(waiting - queue.size());
            closeBurst();
        } else if (queue.isEmpty() ? idleUntil(until) : sendFrame()) {
            nextRead = start + line.timeOfOffset(used);
        } else {
            closeBurst();
        }
    }

    @Override
    protected boolean isStuck() {
        return allocator.neverGrants(line.framed(1));
    }

    private void openBurst() {
        long frameStart = line.bursts.times(burst - Math.floorMod(burst, line.burstsPerFrame));
        long mapIssued = origin + frameStart - line.startOf(tenant) - line.mapLead;
        open = true;
        start = nextRead;
        grant = allocator.grant(burst, mapIssued, queue);
        used = allocator.reportIn(burst);
        codewords = 0;
        codewordEnd = 0;
    }

    private void closeBurst() {
        open = false;
        closed(start, grant);
        nextRead = origin + line.bursts.times(++burst);
    }

    /** The next tenant's burst, or this one's own next, starts before this one ends. */
    private boolean collides() {
        return grant > line.largestGrant;
    }

    /** Sends the first packet, or as much of it as one frame and the grant hold. Returns whether more may follow. */
    private boolean sendFrame() {
        int left = queue.headLeft();
        int payload = Math.min(left, line.maxPayload);
        if (payload != lastPayload) {
            lastPayload = payload;
            lastSpace = line.framed(payload);
        }
        if (lastSpace > grant - used) {
            queue.cut(line.fragmentIn(grant - used));
            return false;
        }
        long lastByte = line.burstHeader + used + line.packetHeader + payload;
        used += lastSpace;
        if (payload < left) {
            meter.spend(1);
            queue.cut(payload);
        } else if (collides()) {
            observer.dropped(queue.remove());
        } else {
            deliver(decodedAt(lastByte), queue.remove());
        }
        return true;
    }

    /** When the codeword that holds this byte of the burst has wholly left. A short last one keeps all its parity. */
    private long decodedAt(long dataByte) {
        if (dataByte > codewordEnd) {
            codewords = dataByte <= codewordEnd + line.fecData ? codewords + 1 : (dataByte - 1) / line.fecData + 1;
            codewordEnd = Math.min(codewords * line.fecData, line.burstHeader + grant + line.burstTrailer);
            codewordArrived = start + line.timeOf(codewordEnd, codewords);
        }
        return codewordArrived;
    }

    /** Sends idle words up to the first that starts after this instant. Returns whether the grant has one. */
    private boolean idleUntil(long until) {
        long past = used / line.word;
        long later = grant / line.word;
        if (start + line.timeOfOffset(later * line.word) <= until) {
            return false;
        }
        while (later - past > 1) {
            long middle = (past + later) >>> 1;
            if (start + line.timeOfOffset(middle * line.word) <= until) {
                past = middle;
            } else {
                later = middle;
            }
        }
        used = later * line.word;
        return true;
    }
}
