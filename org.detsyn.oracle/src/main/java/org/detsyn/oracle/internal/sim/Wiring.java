package org.detsyn.oracle.internal.sim;

/**
 * How one queue is joined into one run.
 *
 * @param buffer the payload that it holds
 * @param onward the constant delay from here to {@code next}
 */
public record Wiring(long buffer, Receiver next, long onward, Observer observer, Meter meter, Stance stance) {}
