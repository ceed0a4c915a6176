package org.detsyn.generator.internal.runtime.protocol;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * What the two adapters have in common. An adapter does its work in {@link #poll}: give it a thread that calls
 * {@link #run}, or poll it from a loop of your own. Any thread may call any method.
 */
public abstract class Endpoint implements Runnable, Closeable {
    /** So many datagrams are read in one poll at most, so that a flood cannot hold up what is due. */
    private static final int BATCH = 64;

    private static final long LONGEST_WAIT = 10_000_000;

    protected final PtpClock clock;
    protected final Monitor monitor;
    /** The message last received. */
    protected final Message in = new Message();
    /** The message to send next. */
    protected final Message out = new Message();

    private final Transport transport;
    private final ByteBuffer received = ByteBuffer.allocate(Codec.MAX_BYTES + 1);
    private final ByteBuffer sent = ByteBuffer.allocate(Codec.MAX_BYTES);
    private volatile boolean closed;

    protected Endpoint(Transport transport, PtpClock clock, Listener listener) {
        this.transport = transport;
        this.clock = clock;
        this.monitor = new Monitor(listener);
    }

    /** Reads what has arrived and does what is due. Returns the instant by which to call again, if nothing arrives. */
    public final synchronized long poll() {
        if (closed) {
            return PtpClock.NEVER;
        }
        beforeReceiving();
        for (int i = 0; i < BATCH; i++) {
            if (!receive()) {
                return act();
            }
        }
        return Math.min(act(), clock.now());
    }

    /** Polls until the adapter is closed or the thread is interrupted. */
    @Override
    public final void run() {
        try {
            while (!closed && !Thread.currentThread().isInterrupted()) {
                await(Math.min(poll() - clock.now(), LONGEST_WAIT));
            }
        } finally {
            // A controller that does I/O would fail on an interrupted thread.
            boolean interrupted = Thread.interrupted();
            afterRunning();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** How often this has happened since the adapter was made. */
    public final long count(Event event) {
        return monitor.count(event);
    }

    /** How many announcements have had this verdict. */
    public final long count(Verdict verdict) {
        return monitor.count(verdict);
    }

    /** Stops the adapter and closes its transport. Registrations stay. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        transport.close();
    }

    protected final boolean closed() {
        return closed;
    }

    /** Does what must not wait for messages to be read. */
    protected void beforeReceiving() {}

    /** Leaves things safe when {@link #run} ends, for whatever reason. */
    protected void afterRunning() {}

    /** Does what is due, and returns when something next will be. */
    protected abstract long act();

    /** Takes a datagram that claims to belong to this tenant. */
    protected abstract void received(int tenant);

    /** Checks the datagram just received and reads it into {@link #in}. Returns false if it is to be ignored. */
    protected final boolean read(int tenant, Signer signer, boolean fromClient, long latestStamp) {
        if (!signer.verifies(received)) {
            monitor.event(tenant, Event.UNAUTHENTIC);
        } else if (!Codec.decode(received, in) || in.type.fromClient() != fromClient) {
            monitor.event(tenant, Event.MALFORMED);
        } else if (in.stamp <= latestStamp) {
            monitor.event(tenant, Event.STALE);
        } else {
            return true;
        }
        return false;
    }

    /** Stamps, signs and sends {@link #out}. */
    protected final void send(Message.Type type, int tenant, long session, Signer signer) {
        out.type = type;
        out.tenant = tenant;
        out.session = session;
        out.stamp = Math.max(clock.now(), out.stamp + 1);
        Codec.encode(out, signer, sent);
        try {
            transport.send(sent);
        } catch (IOException | RuntimeException e) {
            monitor.failure(tenant, Event.TRANSPORT_FAILED, e);
        }
    }

    private void await(long nanos) {
        try {
            transport.await(nanos);
        } catch (IOException | RuntimeException e) {
            synchronized (this) {
                if (!closed) {
                    monitor.failure(0, Event.TRANSPORT_FAILED, e);
                }
            }
        }
    }

    private boolean receive() {
        try {
            if (!transport.receive(received.clear())) {
                return false;
            }
        } catch (IOException | RuntimeException e) {
            monitor.failure(0, Event.TRANSPORT_FAILED, e);
            return false;
        }
        if (Codec.framed(received.flip())) {
            received(Codec.tenant(received));
        } else {
            monitor.event(0, Event.MALFORMED);
        }
        return true;
    }
}
