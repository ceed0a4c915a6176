package org.detsyn.oracle.internal.sim;

/** Takes packets in order of time. */
public interface Receiver {
    void receive(long instant, long packet);

    /** Several packets of one size, all at one instant. */
    default void receive(long instant, long packet, int count) {
        for (int sent = 0; sent < count; sent++) {
            receive(instant, packet);
        }
    }

    /** No more will come: passes on whatever is still held. */
    default void drain() {}
}
