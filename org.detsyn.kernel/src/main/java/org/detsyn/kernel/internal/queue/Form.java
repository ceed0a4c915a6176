package org.detsyn.kernel.internal.queue;

/** How a grant drains a slotted queue. */
public enum Form {
    /** In an instant. */
    EDGE,
    /** At the line rate; bytes that arrive meanwhile may still leave. */
    WINDOW,
    /** At the line rate, but only what was queued when the grant began. */
    GATED
}
