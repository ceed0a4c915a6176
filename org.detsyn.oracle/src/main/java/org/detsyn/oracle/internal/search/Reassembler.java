package org.detsyn.oracle.internal.search;

import org.detsyn.oracle.internal.sim.Packet;
import org.detsyn.oracle.internal.sim.Receiver;

/** Joins the pieces that one carrier cut a packet into, before the next carrier takes it. */
final class Reassembler implements Receiver {
    private final Receiver next;
    private long held;
    private long heldAt;
    private int heldBytes;

    Reassembler(Receiver next) {
        this.next = next;
    }

    @Override
    public void receive(long instant, long packet) {
        if (Packet.arrival(packet) != Packet.arrival(held)) {
            flush();
        }
        held = packet;
        heldAt = instant;
        heldBytes += Packet.bytes(packet);
        if (!Packet.isPiece(packet)) {
            flush();
        }
    }

    @Override
    public void drain() {
        flush();
        next.drain();
    }

    /** Passes on even a packet whose end was dropped, so that every byte is accounted for. */
    private void flush() {
        if (heldBytes > 0) {
            next.receive(heldAt, Packet.of(Packet.arrival(held), heldBytes, Packet.isLast(held)));
            heldBytes = 0;
        }
    }
}
