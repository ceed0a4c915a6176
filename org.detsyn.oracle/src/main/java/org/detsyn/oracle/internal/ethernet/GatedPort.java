package org.detsyn.oracle.internal.ethernet;

import org.detsyn.oracle.internal.sim.GrantedPort;
import org.detsyn.oracle.internal.sim.Pace;
import org.detsyn.oracle.internal.sim.Timetable;
import org.detsyn.oracle.internal.sim.Wiring;

/** The client's queue behind a gate. A frame starts only if it ends within the window. */
final class GatedPort extends GrantedPort {
    private final Wire wire;
    private final Pace cycles;
    private final Timetable<Long>.Cursor cursor;
    private long origin;
    private long cycle;
    private long window;
    private boolean open;
    private long opened;
    private long closes;

    // Frames sent back to back are timed from the first, so that a window of exactly n frames holds n.
    private long trainStart;
    private long trainBytes;

    GatedPort(Wiring wiring, Wire wire, Pace cycles, Timetable<Long> windows) {
        super(wiring, wire.maxPayload());
        this.wire = wire;
        this.cycles = cycles;
        this.cursor = windows.cursor(stance);
        this.window = windows.first();
    }

    @Override
    protected void begin(long firstInstant, long anchor, int bytes) {
        window = cursor.at(firstInstant - cycles.times(1));
        long lastChance = wire.bytes().times(window) - wire.bytes().times(wire.frame(bytes));
        origin = cursor.worstDecisionNear(anchor).orElse(anchor - stance.choose(lastChance + 1, 0, cycles.times(1)));
        cycle = cycles.countWithin(firstInstant - origin);
        nextRead = origin + cycles.times(cycle);
    }

    @Override
    protected void step(long until) {
        if (!open) {
            open = true;
            opened = nextRead;
            window = cursor.at(opened);
            closes = opened + wire.bytes().times(window);
            startTrain(opened);
        }
        if (queue.isEmpty()) {
            if (until < closes) {
                startTrain(until);
                nextRead = until + 1;
            } else {
                close();
            }
            return;
        }
        trainBytes += wire.frame(queue.headLeft());
        long end = trainStart + wire.bytes().times(trainBytes);
        if (end > closes || trainBytes > window) {
            close();
        } else {
            deliver(end, queue.remove());
            nextRead = end;
        }
    }

    @Override
    protected boolean isStuck() {
        return cursor.isSettled() && wire.frame(queue.headLeft()) > window;
    }

    private void startTrain(long instant) {
        trainStart = instant;
        trainBytes = 0;
    }

    private void close() {
        open = false;
        closed(opened, window);
        nextRead = origin + cycles.times(++cycle);
    }
}
