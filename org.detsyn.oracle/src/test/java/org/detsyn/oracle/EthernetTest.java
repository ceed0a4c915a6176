package org.detsyn.oracle;

import static org.detsyn.oracle.Fixtures.ORACLE;
import static org.detsyn.oracle.Fixtures.US;
import static org.detsyn.oracle.Fixtures.cell;
import static org.detsyn.oracle.Fixtures.changingAt;
import static org.detsyn.oracle.Fixtures.ethernet;
import static org.detsyn.oracle.Fixtures.grant;
import static org.detsyn.oracle.Fixtures.link;
import static org.detsyn.oracle.Fixtures.megabits;
import static org.detsyn.oracle.Fixtures.micros;
import static org.detsyn.oracle.Fixtures.periodic;
import static org.detsyn.oracle.Fixtures.plainPon;
import static org.detsyn.oracle.Fixtures.queue;
import static org.detsyn.oracle.Fixtures.steady;
import static org.detsyn.oracle.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class EthernetTest {
    /** A byte at 1 Gb/s. */
    private static final long BYTE = 8000;

    private static final BigFraction GIGABIT = megabits(1000);

    private static Deployment.Hop busy(String name) {
        return queue(name, "portRate", GIGABIT, "higherBurst", 3000, "peerBurst", 2000, "lowerBurst", 5000);
    }

    private static Deployment.Hop quiet(String name) {
        return queue(name, "portRate", GIGABIT);
    }

    private static Map<String, BigFraction> window(long bytes) {
        return Map.of("windowSize", BigFraction.of(bytes));
    }

    @Test
    void framesAreStoredAndForwardedInAPipeline() {
        Deployment path = ethernet("Fifo", quiet("a"), link(micros(3)), quiet("b"), quiet("c"));

        Measurement measured = steady(path, Map.of(), periodic(3010, 1000));

        // Two full frames and a padded one; each further hop adds the longest.
        assertEquals((2 * 1542 + 84 + 2 * 1542) * BYTE + 3 * US, measured.worstLatencyPs());
        assertEquals(measured.worstLatencyPs(), measured.leastLatencyPs());
    }

    @Test
    void fifoWaitsForEveryBurstAtEveryHop() {
        Measurement measured = steady(ethernet("Fifo", busy("a"), busy("b"), busy("c")), Map.of(), periodic(458, 1000));

        assertEquals(3 * (10_000 + 500) * BYTE, measured.worstLatencyPs());
        assertEquals(3 * 500 * BYTE, measured.leastLatencyPs());
    }

    @Test
    void priorityWaitsForOnlyOneFrameOfTheLowerClass() {
        Measurement measured = steady(ethernet("StrictPriority", busy("a"), busy("b")), Map.of(), periodic(458, 1000));

        assertEquals(2 * (1542 + 5000 + 500) * BYTE, measured.worstLatencyPs());
    }

    @Test
    void higherClassGoesOnOvertakingAtItsRate() {
        var port = queue("a", "portRate", GIGABIT, "higherBurst", 3000, "higherRate", megabits(500));

        long worst = steady(ethernet("StrictPriority", port), Map.of(), periodic(458, 1000))
                .worstLatencyPs();

        // A fluid would keep the line for 3000 / (1 - 1/2) B. Frames stop short by less than two of the smallest.
        assertTrue(worst <= (6000 + 500) * BYTE && worst > (6000 - 2 * 84 + 500) * BYTE, worst + " ps");
    }

    @Test
    void lowerClassTakesThroughputOnlyFromAFifo() {
        var port = queue("a", "portRate", GIGABIT, "lowerBurst", 1542, "lowerRate", megabits(600));
        Function<String, Scenario> under = kind -> Scenario.steady(ethernet(kind, port), Map.of(), periodic(458, 5));

        assertEquals(megabits(400).multiply(458).divide(500), ORACLE.throughput(under.apply("Fifo")));
        assertTrue(ORACLE.measure(under.apply("Fifo")).diverged());
        assertFalse(ORACLE.measure(under.apply("StrictPriority")).diverged());
    }

    @Test
    void clientStarvedByTheHigherClassDiverges() {
        var port = queue("a", "portRate", GIGABIT, "higherBurst", 3000, "higherRate", GIGABIT);

        assertTrue(steady(ethernet("StrictPriority", port), Map.of(), periodic(458, 100))
                .diverged());
    }

    @Test
    void frameThatJustMissesEachWindowWaitsACycle() {
        Measurement measured =
                steady(ethernet("TimeAwareGates", busy("a"), busy("b")), window(1200), periodic(458, 1000));

        assertEquals(
                2.0 * (100 * US + (-1200 + 2 * 500) * BYTE), (double) measured.worstLatencyPs(), Oracle.RESOLUTION_PS);
        assertEquals(2 * 500 * BYTE, measured.leastLatencyPs());
    }

    @Test
    void windowOfExactlyThreeFramesHoldsThreeAtAnOddRate() {
        Deployment gates = ethernet("TimeAwareGates", queue("a", "portRate", megabits(700)));
        var traffic = new Traffic(3 * 458, 458, List.of(micros(100)), BigFraction.ZERO);

        assertFalse(steady(gates, window(1500), traffic).diverged());
        assertEquals(
                BigFraction.of(2 * 458 * 10_000), ORACLE.throughput(Scenario.steady(gates, window(1499), traffic)));
    }

    @Test
    void windowThatFillsTheCycleCarriesWholeFrames() {
        var scenario = Scenario.steady(ethernet("TimeAwareGates", quiet("a")), window(12_500), periodic(458, 100));

        assertEquals(BigFraction.of(25 * 458 * 10_000), ORACLE.throughput(scenario));
    }

    @Test
    void windowShorterThanAFrameLosesEverything() {
        Measurement measured = steady(ethernet("TimeAwareGates", quiet("a")), window(499), periodic(458, 1000));

        assertEquals(measured.packets(), measured.drops());
    }

    @Test
    void nextCarrierTakesWholePacketsAgain() {
        var metro = new Scenario.Stage(ethernet("Fifo", quiet("a")), Map.of(), List.of());
        var radio = new Scenario.Stage(with(cell(), "packetHeader", 10, "transportBlock", 3010), Map.of(), List.of());

        Measurement measured = ORACLE.measure(Scenario.steady(List.of(metro, radio), periodic(3000, 4000)));

        // As two frames it would pay two headers, and need a second block.
        assertEquals(2 * 1542 * BYTE + 1700 * US, measured.worstLatencyPs());
        assertEquals(
                List.of(new Measurement.Backlog(0, "a", 3000), new Measurement.Backlog(1, "ue", 3000)),
                measured.backlogs());
    }

    @Test
    void chainBreachesIfTheSecondCarrierChangesLate() {
        var pon = changingAt(plainPon("FixedAllocation"), grant(1008, 1), -300, grant(4008, 1));
        LongUnaryOperator worst = apply -> {
            var gates = changingAt(ethernet("TimeAwareGates", quiet("a")), window(1542), (double) apply, window(4200));
            List<Scenario.Epoch> epochs = List.of(
                    new Scenario.Epoch(micros(-1000), periodic(1000, 125)),
                    new Scenario.Epoch(micros(0), periodic(4000, 125)));
            return ORACLE.measure(Scenario.changing(List.of(pon, gates), epochs, micros(1000)))
                    .worstLatencyPs();
        };

        assertTrue(worst.applyAsLong(-100) < 270 * US);
        assertTrue(worst.applyAsLong(600) > 500 * US);
    }
}
