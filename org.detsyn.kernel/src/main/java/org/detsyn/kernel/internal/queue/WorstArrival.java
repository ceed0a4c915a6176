package org.detsyn.kernel.internal.queue;

import java.math.BigInteger;

/**
 * Where the worst delay occurs: in a busy period that opens with arrival {@code first} of the pattern, {@code k}
 * arrivals later. Both count from zero. Of several such, it has the least {@code k}, and then the least {@code first}.
 */
public record WorstArrival(int first, BigInteger k) {}
