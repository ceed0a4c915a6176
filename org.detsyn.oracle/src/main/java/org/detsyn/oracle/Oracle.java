package org.detsyn.oracle;

import java.time.Duration;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.internal.SimulatingOracle;

/**
 * Looks for the worst that a carrier does to some traffic.
 *
 * <p>An oracle is thread-safe, and gives the same answer to the same scenario on any number of threads. Each method
 * that takes a scenario may throw {@link ScenarioException} or {@link OracleException}, and throws {@link
 * java.util.concurrent.CancellationException} soon after its thread is interrupted.
 */
public interface Oracle extends AutoCloseable {
    /** The most by which rounding to whole picoseconds moves a measured latency, or a spread of latencies. */
    long RESOLUTION_PS = 16;

    /** The simulators of the bundled kinds, on all cores. */
    static Oracle builtIn() {
        return builtIn(Runtime.getRuntime().availableProcessors());
    }

    /** The simulators of the bundled kinds, with at most this many threads for one measurement. */
    static Oracle builtIn(int threads) {
        return SimulatingOracle.builtIn(threads);
    }

    /**
     * A program that speaks the JSON-lines protocol. It is started on first use, without a shell.
     *
     * @param timeout the longest wait for one reply
     */
    static Oracle external(List<String> command, Duration timeout) {
        return SimulatingOracle.external(command, timeout);
    }

    /** What a contract calls this oracle. */
    String name();

    /** Whether it can simulate this carrier and mechanism. An external oracle is taken to support all. */
    boolean supports(Deployment deployment);

    /** The worst cases over many runs, in which the oracle chooses whatever the scenario leaves free. */
    Measurement measure(Scenario scenario);

    /**
     * Whether every queue keeps up with the last epoch under the last controls: the opposite of {@link
     * Measurement#diverged}, at a fraction of the cost. It ignores buffers and collisions, so it can be bisected for
     * the least grant.
     */
    boolean sustains(Scenario scenario);

    /** The payload bytes a second delivered under the last controls, if arrivals like the last epoch's never run out. */
    BigFraction throughput(Scenario scenario);

    @Override
    void close();
}
