package org.detsyn.oracle.internal.sim;

import org.detsyn.oracle.ScenarioException;
import org.detsyn.oracle.Traffic;

/** The payload bytes of an arrival, and the most in each of its packets. */
public record Shape(int size, int packet) {
    public static Shape of(Traffic traffic) {
        if (traffic.size() < 1 || traffic.size() > Limits.BYTES) {
            throw new ScenarioException(
                    "size", "must be from 1 B to 1 GiB for the oracle, not " + traffic.size() + " B");
        }
        if (traffic.packet() < 1) {
            throw new ScenarioException("packet", "must be at least 1 B");
        }
        var shape = new Shape((int) traffic.size(), (int) Math.min(traffic.size(), traffic.packet()));
        if (shape.packets() > Limits.PACKETS_PER_ARRIVAL) {
            throw new ScenarioException(
                    "packet",
                    "cuts an arrival into " + shape.packets() + " packets; the oracle follows at most "
                            + Limits.PACKETS_PER_ARRIVAL);
        }
        return shape;
    }

    public int packets() {
        return (size - 1) / packet + 1;
    }

    public int lastPacket() {
        return size - (packets() - 1) * packet;
    }

    /** Hands over the packets of one arrival, all at one instant. */
    public void send(int arrival, long instant, Receiver receiver) {
        int full = packets() - 1;
        receiver.receive(instant, Packet.of(arrival, packet, false), full);
        receiver.receive(instant, Packet.of(arrival, size - full * packet, true));
    }
}
