package org.detsyn.oracle.internal.ethernet;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.oracle.internal.sim.Dice;
import org.detsyn.oracle.internal.sim.LongRing;
import org.detsyn.oracle.internal.sim.Packet;
import org.detsyn.oracle.internal.sim.Port;
import org.detsyn.oracle.internal.sim.Stance;
import org.detsyn.oracle.internal.sim.Wiring;

/**
 * A port whose line serves the higher class first, and then the client and its peers in order of arrival.
 *
 * <p>Cross traffic that waits is kept as a count of bytes: where its frames end makes no difference to the client, who
 * waits for all of it. The lower class matters only as one frame that has just begun. Cross traffic wins every tie.
 */
final class SharedPort extends Port {
    private final Wire wire;
    private final CrossSource higher;
    private final CrossSource lower;
    private final List<CrossSource> sources = new ArrayList<>();
    private final boolean starves;
    /** For each of the client's frames, the peers' bytes that had arrived before it. */
    private final LongRing peersBefore = new LongRing();

    private long higherWaiting;
    private long peersArrived;
    private long peersSent;
    private long frames;
    private long trainStart;
    private long trainBytes;
    private long free = Long.MIN_VALUE;

    SharedPort(
            Wiring wiring, Wire wire, SharedLine.Bucket above, List<SharedLine.Bucket> peers, SharedLine.Bucket below) {
        super(wiring, wire.maxPayload());
        this.wire = wire;
        lower = new CrossSource(below, wire, stance, -2);
        higher = new CrossSource(above, wire, stance, -3);
        sources.add(higher);
        for (SharedLine.Bucket peer : peers) {
            sources.add(new CrossSource(peer, wire, stance, -3 - sources.size()));
        }
        starves = above.rate().compareTo(wire.rate()) >= 0;
    }

    @Override
    protected void begin(long firstInstant, long anchor, int bytes) {
        free = firstInstant;
        trainStart = firstInstant;
    }

    @Override
    protected void admit(long instant, long packet) {
        if (isIdleAt(instant)) {
            startTrain(instant);
        }
        if (strikes(packet)) {
            if (isIdleAt(instant)) {
                occupy(lower.sendOneFrame(instant));
            }
            for (int i = 0; i < sources.size(); i++) {
                CrossSource source = sources.get(i);
                source.wake(instant);
                while (source.next() <= instant) {
                    take(source);
                }
            }
        }
        int waiting = queue.size();
        super.admit(instant, packet);
        if (queue.size() > waiting) {
            peersBefore.add(peersArrived);
        }
    }

    @Override
    protected void advance(long until) {
        while (true) {
            CrossSource source = soonestSource();
            long line = hasWork() ? free : NEVER;
            if (Math.min(source.next(), line) > until) {
                return;
            }
            step(source, line);
        }
    }

    @Override
    protected void finish() {
        if (starves) {
            higher.sleep();
        }
        while (!queue.isEmpty()) {
            step(soonestSource(), free);
        }
    }

    private void step(CrossSource source, long line) {
        meter.spend(1);
        if (source.next() <= line) {
            take(source);
            return;
        }
        long peersFirst = (queue.isEmpty() ? peersArrived : peersBefore.first()) - peersSent;
        if (higherWaiting > 0) {
            occupy(higherWaiting);
            higherWaiting = 0;
        } else if (peersFirst > 0) {
            occupy(peersFirst);
            peersSent += peersFirst;
        } else {
            sendClientFrame();
        }
    }

    private void sendClientFrame() {
        occupy(wire.frame(queue.headLeft()));
        peersBefore.remove();
        long packet = queue.remove();
        deliver(free, packet);
        if (queue.isEmpty() && (Packet.isLast(packet) || stance.strike() != Stance.Strike.FIRST_FRAME)) {
            sources.forEach(CrossSource::sleep);
        }
    }

    private void take(CrossSource source) {
        if (isIdleAt(source.next())) {
            startTrain(source.next());
        }
        if (source == higher) {
            higherWaiting += source.send();
        } else {
            peersArrived += source.send();
        }
    }

    private boolean strikes(long packet) {
        return Packet.arrival(packet) >= stance.patience()
                && switch (stance.strike()) {
                    case NEVER -> false;
                    case FIRST_FRAME -> true;
                    case LAST_FRAME -> Packet.isLast(packet);
                    case RANDOM -> Dice.coin(stance.seed(), frames++);
                };
    }

    private CrossSource soonestSource() {
        CrossSource soonest = higher;
        for (int i = 1; i < sources.size(); i++) {
            if (sources.get(i).next() < soonest.next()) {
                soonest = sources.get(i);
            }
        }
        return soonest;
    }

    private boolean hasWork() {
        return higherWaiting > 0 || peersArrived > peersSent || !queue.isEmpty();
    }

    private boolean isIdleAt(long instant) {
        return free <= instant && !hasWork();
    }

    /** Frames sent back to back are timed from the first, so that rounding does not add up. */
    private void startTrain(long instant) {
        if (instant > free) {
            trainStart = instant;
            trainBytes = 0;
            free = instant;
        }
    }

    private void occupy(long bytes) {
        trainBytes += bytes;
        free = trainStart + wire.bytes().times(trainBytes);
    }
}
