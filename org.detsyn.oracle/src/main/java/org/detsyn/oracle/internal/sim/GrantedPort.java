package org.detsyn.oracle.internal.sim;

/** A port that sends only in grants. */
public abstract class GrantedPort extends Port {
    /** When the transmitter next reads the queue. */
    protected long nextRead;

    private long closedGrants;
    private long servedBefore;
    private long sinceData;
    private long granted;

    protected GrantedPort(Wiring wiring, int longestFrame) {
        super(wiring, longestFrame);
    }

    /** Does what is due at {@link #nextRead}, and moves it on. No packet comes before {@code until}. */
    protected abstract void step(long until);

    /** Whether the grants are too small for the first packet, and will stay so. */
    protected abstract boolean isStuck();

    /** How far the transmitter is into the first packet, beyond what the queue's payload shows. */
    protected int headerSent() {
        return 0;
    }

    /** The first packet brings the transmitter up to date, and the rest need only join the queue if there is room. */
    @Override
    public final void receive(long instant, long packet, int count) {
        if (count > 0) {
            receive(instant, packet);
            if (!admitWhole(packet, count - 1)) {
                super.receive(instant, packet, count - 1);
            }
        }
    }

    @Override
    protected final void advance(long until) {
        while (nextRead <= until) {
            meter.spend(1);
            step(until);
        }
    }

    @Override
    protected final void finish() {
        while (!queue.isEmpty()) {
            if (isStuck()) {
                observer.dropped(queue.remove());
            } else {
                serveGrant();
            }
        }
    }

    @Override
    public final long grantedBytes() {
        return granted;
    }

    final void serveGrant() {
        for (long before = closedGrants; closedGrants == before; ) {
            meter.spend(1);
            step(NEVER);
        }
    }

    /** Each grant ends with this call. */
    protected final void closed(long start, long bytes) {
        closedGrants++;
        if (bytes > 0) {
            observer.granted(start, bytes);
        }
        if (queue.served() != servedBefore) {
            servedBefore = queue.served();
            granted += sinceData + bytes;
            sinceData = 0;
        } else if (granted > 0) {
            sinceData += bytes;
        }
    }
}
