package org.detsyn.oracle.internal;

import java.time.Duration;
import java.util.List;
import org.detsyn.oracle.Oracle;

/** Makes oracles. */
public final class SimulatingOracle {
    private SimulatingOracle() {}

    public static Oracle builtIn(int threads) {
        throw new UnsupportedOperationException("the simulators follow in the next commit");
    }

    public static Oracle external(List<String> command, Duration timeout) {
        throw new UnsupportedOperationException("the simulators follow in the next commit");
    }
}
