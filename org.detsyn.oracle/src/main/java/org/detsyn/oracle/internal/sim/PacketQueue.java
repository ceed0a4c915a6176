package org.detsyn.oracle.internal.sim;

/** The client's packets that wait at one element. Payload leaves it when its transmission is committed. */
public final class PacketQueue {
    private final LongRing packets = new LongRing();
    private long accepted;
    private long served;
    private long removed;
    private int headSent;

    public boolean isEmpty() {
        return packets.isEmpty();
    }

    public int size() {
        return packets.size();
    }

    /** The payload that waits. */
    public long bytes() {
        return accepted - served;
    }

    /** The payload that has left so far. */
    public long served() {
        return served;
    }

    /** The packets that have left so far. */
    public long removed() {
        return removed;
    }

    public void add(long packet) {
        packets.add(packet);
        accepted += Packet.bytes(packet);
    }

    public void add(long packet, int count) {
        packets.add(packet, count);
        accepted += (long) count * Packet.bytes(packet);
    }

    /** The payload of the first packet that has not left yet. */
    public int headLeft() {
        return Packet.bytes(packets.first()) - headSent;
    }

    /** The same for any packet, counting from the first. */
    public int left(int index) {
        return index == 0 ? headLeft() : Packet.bytes(packets.get(index));
    }

    /** Takes a fragment off the first packet. */
    public void cut(int bytes) {
        headSent += bytes;
        served += bytes;
    }

    /** Takes the rest of the first packet, and returns the whole of it. */
    public long remove() {
        long packet = packets.remove();
        served += Packet.bytes(packet) - headSent;
        headSent = 0;
        removed++;
        return packet;
    }
}
