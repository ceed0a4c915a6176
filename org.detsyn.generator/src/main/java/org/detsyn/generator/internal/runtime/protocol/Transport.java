package org.detsyn.generator.internal.runtime.protocol;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;

/** Carries datagrams. It may lose, repeat and reorder them, but only {@link #await} may block. */
public interface Transport extends Closeable {
    /** Puts the next datagram into the buffer, or as much as fits. Returns false if none is waiting. */
    boolean receive(ByteBuffer into) throws IOException;

    /** Sends a client's datagram to the carrier, or a carrier's to the sender of the one last received. */
    void send(ByteBuffer datagram) throws IOException;

    /** Returns when a datagram may be waiting or the time is up, or sooner. It runs beside the other methods. */
    default void await(long nanos) throws IOException {
        LockSupport.parkNanos(Math.min(nanos, 20_000));
    }
}
