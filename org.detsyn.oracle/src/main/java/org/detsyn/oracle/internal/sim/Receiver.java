package org.detsyn.oracle.internal.sim;

/** Takes packets in order of time. */
public interface Receiver {
    void receive(long instant, long packet);

    /** No more will come: passes on whatever is still held. */
    default void drain() {}
}
