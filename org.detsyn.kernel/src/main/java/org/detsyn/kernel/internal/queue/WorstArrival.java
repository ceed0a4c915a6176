package org.detsyn.kernel.internal.queue;

import java.math.BigInteger;

/**
 * Where the worst delay occurs: in a busy period that opens with arrival {@code first} of the pattern, {@code k}
 * arrivals later. Both count from zero. It has the least such {@code k}, and {@code first} is the lowest index at
 * which {@code k} gaps are shortest.
 */
public record WorstArrival(int first, BigInteger k) {}
