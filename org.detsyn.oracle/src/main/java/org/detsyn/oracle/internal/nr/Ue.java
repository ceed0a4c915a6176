package org.detsyn.oracle.internal.nr;

import java.util.Collections;
import java.util.List;
import org.detsyn.oracle.internal.sim.GrantedPort;
import org.detsyn.oracle.internal.sim.Timetable;
import org.detsyn.oracle.internal.sim.Wiring;

/** The UE's queue. It is read when a granted slot starts, and packets are segmented at any byte. */
final class Ue extends GrantedPort {
    private final ConfiguredGrant.SlotPattern pattern;
    private final Timetable<ConfiguredGrant.Blocks>.Cursor cursor;
    private ConfiguredGrant.Blocks blocks;
    private long origin;
    private long slot;
    private int headerSent;

    Ue(Wiring wiring, ConfiguredGrant.SlotPattern pattern, Timetable<ConfiguredGrant.Blocks> timetable) {
        super(wiring, Integer.MAX_VALUE);
        this.pattern = pattern;
        this.cursor = timetable.cursor(stance);
        this.blocks = timetable.first();
    }

    @Override
    protected void begin(long firstInstant, long anchor, int bytes) {
        blocks = cursor.at(firstInstant);
        List<Integer> uplinks = pattern.uplinks();
        // A periodic grant is on the first U slot. Its count of periods decides where a new period starts.
        long anchorSlot = blocks.period() == 0
                ? uplinks.get(stance.position() % uplinks.size())
                : uplinks.get(0) + (long) blocks.period() * (stance.position() % 64);
        long cycle = pattern.slots().times(Math.max(pattern.length(), blocks.period()));
        origin = cursor.worstDecisionNear(anchor).orElse(anchor - stance.choose(0, -1, cycle))
                - pattern.slots().times(anchorSlot);
        findGrant(pattern.slots().countWithin(firstInstant - origin));
    }

    @Override
    protected void step(long until) {
        long room = blocks.room();
        while (room > 0 && !queue.isEmpty()) {
            int header = (int) Math.min(room, pattern.packetHeader() - headerSent);
            int payload = (int) Math.min(room - header, queue.headLeft());
            room -= header + (long) payload;
            if (payload < queue.headLeft()) {
                headerSent += header;
                queue.cut(payload);
            } else {
                headerSent = 0;
                deliver(nextRead, queue.remove());
            }
        }
        closed(nextRead, blocks.size());
        findGrant(slot + 1);
    }

    @Override
    protected boolean isStuck() {
        return cursor.isSettled() && blocks.room() == 0;
    }

    @Override
    protected int headerSent() {
        return headerSent;
    }

    /** Moves to the first slot from this one on that has a grant under the configuration then in force. */
    private void findGrant(long from) {
        slot = grantFrom(from);
        while (cursor.nextChange() <= startOf(slot)) {
            long change = cursor.nextChange();
            blocks = cursor.at(change);
            slot = grantFrom(Math.max(from, pattern.slots().countWithin(change - origin - 1) + 1));
        }
        nextRead = startOf(slot);
    }

    private long grantFrom(long from) {
        List<Integer> uplinks = pattern.uplinks();
        if (blocks.period() > 0) {
            return from + Math.floorMod(uplinks.get(0) - from, blocks.period());
        }
        int within = Math.floorMod(from, pattern.length());
        int found = Collections.binarySearch(uplinks, within);
        int index = found < 0 ? -found - 1 : found;
        return from - within + (index < uplinks.size() ? uplinks.get(index) : pattern.length() + uplinks.get(0));
    }

    private long startOf(long index) {
        return origin + pattern.slots().times(index);
    }
}
