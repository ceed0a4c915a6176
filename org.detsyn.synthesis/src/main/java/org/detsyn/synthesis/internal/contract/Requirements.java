package org.detsyn.synthesis.internal.contract;

import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * What a regime must be served under. A dropped packet is a breach whether or not it asks for no loss.
 *
 * @param jitter the most by which two arrivals' latencies may differ
 * @param lossless whether every queue must declare a buffer, so that no loss is proved
 */
public record Requirements(
        Optional<Time> latency, Optional<Time> jitter, Optional<Rate> throughput, boolean lossless) {}
