package org.detsyn.oracle.internal.sim;

/** Hears what a queue does besides delivering. */
public interface Observer {
    void dropped(long packet);

    default void granted(long instant, long bytes) {}
}
