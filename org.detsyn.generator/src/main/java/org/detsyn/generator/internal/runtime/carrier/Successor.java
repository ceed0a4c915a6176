package org.detsyn.generator.internal.runtime.carrier;

/** Hears what the next carrier in a chain must know of a tenant's traffic. It must return at once, and not throw. */
public interface Successor {
    /** For a carrier that is the last. */
    Successor NONE = new Successor() {};

    /** This carrier has acknowledged a change. */
    default void change(int tenant, int regime, long size, long onset) {}

    /** From this onset until the next change, this carrier cannot say what it will deliver. */
    default void unknownFrom(int tenant, long onset) {}

    /** Every change with an onset before this instant has been told. */
    default void knownUntil(int tenant, long horizon) {}
}
