package org.detsyn.generator.internal.runtime.protocol;

import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/** Joins a carrier and its clients inside one process. Like a socket, it drops what its queue has no room for. */
public final class MemoryTransport implements Transport {
    private static final int CAPACITY = 1024;

    private final Queue<Datagram> inbox = new ArrayBlockingQueue<>(CAPACITY);
    private final boolean listening;
    private Queue<Datagram> peer;

    /** The carrier's end. */
    public MemoryTransport() {
        listening = true;
        peer = inbox;
    }

    private MemoryTransport(MemoryTransport carrier) {
        listening = false;
        peer = carrier.inbox;
    }

    /** A new client's end, joined to this carrier's. */
    public MemoryTransport connect() {
        return new MemoryTransport(this);
    }

    @Override
    public boolean receive(ByteBuffer into) {
        Datagram datagram = inbox.poll();
        if (datagram == null) {
            return false;
        }
        ByteBuffer content = datagram.content();
        into.put(content.limit(Math.min(content.limit(), into.remaining())));
        if (listening) {
            peer = datagram.sender();
        }
        return true;
    }

    @Override
    public void send(ByteBuffer datagram) {
        peer.offer(new Datagram(
                ByteBuffer.allocate(datagram.remaining()).put(datagram).flip(), inbox));
    }

    @Override
    public void close() {
        inbox.clear();
    }

    private record Datagram(ByteBuffer content, Queue<Datagram> sender) {}
}
