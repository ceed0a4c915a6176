package org.detsyn.generator.internal.runtime.protocol;

/** Hears what an adapter does. It is called with the adapter locked, so it must return at once. */
public interface Listener {
    /** Hears nothing. */
    Listener NONE = new Listener() {};

    /** Something happened that the adapter counts. The tenant is zero if it is not known. */
    default void event(int tenant, Event event) {}

    /** The event just told was caused by this exception. */
    default void failure(int tenant, Event event, Exception cause) {}

    /** A registration, or a message that has none, was refused. */
    default void refusal(int tenant, Verdict verdict, String reason) {}

    /** An announcement got its verdict. This is told once for each. */
    default void verdict(int tenant, long sequence, long onset, Verdict verdict) {}
}
