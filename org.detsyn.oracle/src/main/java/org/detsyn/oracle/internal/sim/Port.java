package org.detsyn.oracle.internal.sim;

/**
 * One queue and its transmitter, for one run.
 *
 * <p>There is no event calendar. Packets come in order of time, and each first brings the transmitter up to its
 * instant, which pushes what has left into the next port. So a packet that comes exactly when the transmitter reads the
 * queue is too late for it.
 */
public abstract class Port implements Receiver {
    protected static final long NEVER = Long.MAX_VALUE;
    private static final long UNSET = Long.MIN_VALUE;

    protected final PacketQueue queue = new PacketQueue();
    protected final Stance stance;
    protected final Meter meter;
    protected final Observer observer;
    private final Receiver next;
    private final long onward;
    private final long buffer;
    private final int longestFrame;
    private long now = UNSET;
    private long anchor = UNSET;
    private long peak;

    /** A packet longer than {@code longestFrame} is queued as pieces, which travel on by themselves. */
    protected Port(Wiring wiring, int longestFrame) {
        this.stance = wiring.stance();
        this.meter = wiring.meter();
        this.observer = wiring.observer();
        this.next = wiring.next();
        this.onward = wiring.onward();
        this.buffer = wiring.buffer();
        this.longestFrame = longestFrame;
    }

    /** Fixes the phase of the grants so that a packet of {@code bytes} at {@code anchor} is aligned as the stance says. */
    protected abstract void begin(long firstInstant, long anchor, int bytes);

    /** Runs the transmitter up to this instant, inclusive. */
    protected abstract void advance(long until);

    /** Runs the transmitter until nothing waits. */
    protected abstract void finish();

    /** Aligns the grants to this instant, and not to the first packet's. */
    public final void anchorAt(long instant) {
        anchor = instant;
    }

    @Override
    public final void receive(long instant, long packet) {
        if (instant > now) {
            if (now == UNSET) {
                begin(instant, anchor == UNSET ? instant : anchor, Math.min(Packet.bytes(packet), longestFrame));
            }
            moveTo(instant);
        }
        int left = Packet.bytes(packet);
        for (; left > longestFrame; left -= longestFrame) {
            meter.spend(1);
            admit(now, Packet.piece(packet, longestFrame));
        }
        admit(now, Packet.resized(packet, left));
    }

    /** Whether nothing waits any more at this instant, which is when the next packet comes. */
    public final boolean isEmptyAt(long instant) {
        if (instant > now) {
            moveTo(instant);
        }
        return queue.isEmpty();
    }

    @Override
    public final void drain() {
        if (now != UNSET) {
            finish();
        }
        next.drain();
    }

    public long peakBytes() {
        return peak;
    }

    public final long queuedBytes() {
        return queue.bytes();
    }

    public final long servedBytes() {
        return queue.served();
    }

    /** The bytes of all grants from the first that carried data to the last. */
    public long grantedBytes() {
        return 0;
    }

    protected void admit(long instant, long packet) {
        long bytes = queue.bytes() + Packet.bytes(packet);
        if (bytes > buffer) {
            observer.dropped(packet);
            return;
        }
        queue.add(packet);
        peak = Math.max(peak, bytes);
    }

    /** Queues all of these packets, unless one would have to be cut or dropped. */
    protected final boolean admitWhole(long packet, int count) {
        long bytes = queue.bytes() + (long) count * Packet.bytes(packet);
        if (bytes > buffer || Packet.bytes(packet) > longestFrame) {
            return false;
        }
        queue.add(packet, count);
        peak = Math.max(peak, bytes);
        return true;
    }

    /** The packet's last byte has left at this instant. */
    protected final void deliver(long instant, long packet) {
        next.receive(instant + onward, packet);
    }

    private void moveTo(long instant) {
        now = instant;
        advance(instant);
    }
}
