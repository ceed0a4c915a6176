package org.detsyn.oracle;

import static org.detsyn.oracle.Fixtures.MS;
import static org.detsyn.oracle.Fixtures.ORACLE;
import static org.detsyn.oracle.Fixtures.US;
import static org.detsyn.oracle.Fixtures.cell;
import static org.detsyn.oracle.Fixtures.changingAt;
import static org.detsyn.oracle.Fixtures.micros;
import static org.detsyn.oracle.Fixtures.over;
import static org.detsyn.oracle.Fixtures.periodic;
import static org.detsyn.oracle.Fixtures.queue;
import static org.detsyn.oracle.Fixtures.steady;
import static org.detsyn.oracle.Fixtures.transition;
import static org.detsyn.oracle.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTest {
    private static final long CONSTANT = 700 * US;

    /** The queueing delays are those of the paper's bridge table. */
    @ParameterizedTest
    @CsvSource({
        "200,4000,1000",
        "500,4000,2000",
        "1000,10000,4000",
        "1108,4000,4000",
        "2770,10000,10000",
        "500,1900,2400"
    })
    void bridgeRegimesQueueAsThePaperSays(long size, double gap, long queueing) {
        Measurement measured = steady(cell(), Map.of(), periodic(size, gap));

        assertEquals(queueing * US + CONSTANT, measured.worstLatencyPs());
        assertFalse(measured.diverged());
        assertEquals(0, measured.drops());
    }

    @Test
    void oneByteOverFullLoadDiverges() {
        assertTrue(steady(cell(), Map.of(), periodic(1109, 4000)).diverged());
    }

    @Test
    void fullLoadStaysStableWhenNoTimeIsAWholePicosecond() {
        Deployment thirds = with(cell(), "subframe", BigFraction.of(1, 3000));
        var traffic = new Traffic(277 * 7, 500, List.of(BigFraction.of(7, 3000)), BigFraction.ZERO);

        Measurement measured =
                ORACLE.measure(Scenario.steady(thirds, Map.of(), traffic).withEffort(Scenario.Effort.THOROUGH));

        assertFalse(measured.diverged());
        assertEquals(7e9 / 3 + CONSTANT, (double) measured.worstLatencyPs(), Oracle.RESOLUTION_PS);
    }

    @Test
    void searchReachesTheWorstOfEveryFirstArrivalAndBusyPeriod() {
        qt().withFixedSeed(2)
                .withExamples(200)
                .withShrinkCycles(0)
                .forAll(longs().all())
                .checkAssert(seed -> {
                    var random = new Random(seed);
                    int[] gaps = random.ints(1 + random.nextInt(6), 50, 3000).toArray();
                    int jitter = random.nextBoolean() ? 0 : random.nextInt(4000);
                    long fullLoad = 277L * Arrays.stream(gaps).sum() / (1000L * gaps.length);
                    long size = Math.max(1, fullLoad - (random.nextBoolean() ? 0 : random.nextInt((int) fullLoad)));
                    var traffic = new Traffic(
                            size,
                            size,
                            Arrays.stream(gaps).mapToObj(Fixtures::micros).toList(),
                            micros(jitter));

                    assertEquals(
                            worstByEnumeration(gaps, jitter, size) * US + CONSTANT,
                            steady(cell(), Map.of(), traffic).worstLatencyPs());
                });
    }

    /** In microseconds, for 277 B every millisecond. */
    private static long worstByEnumeration(int[] gaps, int jitter, long size) {
        long worst = 0;
        for (int first = 0; first < gaps.length; first++) {
            long since = 0;
            for (int k = 0; k < 10_000; k++) {
                long grants = ((k + 1) * size + 276) / 277;
                worst = Math.max(worst, grants * 1000 - Math.max(0, since - jitter));
                since += gaps[(first + k) % gaps.length];
            }
        }
        return worst;
    }

    @Test
    void unevenUplinkSlotsAreEachTried() {
        // Missing the second U leaves four slots to the next; two blocks take five either way.
        Deployment uneven = with(cell(), "slotPattern", "DDSUU");

        assertEquals(
                2 * MS + CONSTANT,
                steady(uneven, Map.of(), periodic(277, 10_000)).worstLatencyPs());
        assertEquals(
                2500 * US + CONSTANT,
                steady(uneven, Map.of(), periodic(278, 10_000)).worstLatencyPs());
    }

    @Test
    void headersAndPeriodSetTheThroughput() {
        Deployment sparse = with(cell(), "periodSlots", 8, "grantHeader", 7, "packetHeader", 10);
        var scenario = Scenario.steady(sparse, Map.of(), periodic(90, 4000));

        assertEquals(BigFraction.of(270 * 250 * 9 / 10), ORACLE.throughput(scenario));
        assertEquals(4 * MS + CONSTANT, ORACLE.measure(scenario).worstLatencyPs());
    }

    @Test
    void largerBlockMustBeAskedForAReconfigurationDelayAhead() {
        LongUnaryOperator worst = apply -> {
            var stage = changingAt(cell(), Map.of(), (double) apply, Map.of("transportBlock", BigFraction.of(1000)));
            return ORACLE.measure(transition(stage, periodic(200, 4000), periodic(1000, 4000), 40_000))
                    .worstLatencyPs();
        };

        assertEquals(MS + CONSTANT, worst.applyAsLong(-10_000));
        assertTrue(worst.applyAsLong(-9000) > MS + CONSTANT);
    }

    @Test
    void shorterPeriodTakesOverFromTheOldOne() {
        var stage = changingAt(
                cell(), Map.of("periodSlots", BigFraction.of(8)), -20_000, Map.of("periodSlots", BigFraction.of(2)));

        Measurement measured = ORACLE.measure(transition(stage, periodic(200, 4000), periodic(200, 1000), 100_000));

        assertEquals(MS + CONSTANT, measured.epochs().get(1).worstLatencyPs());
    }

    @Test
    void bufferOneByteShortOfTheWorstBacklogDrops() {
        // The second arrival finds 500 - 277 B.
        assertEquals(
                723,
                steady(cell(), Map.of(), periodic(500, 1900)).backlogs().get(0).bytes());
        assertEquals(
                0,
                steady(over(cell(), queue("ue", "buffer", 723)), Map.of(), periodic(500, 1900))
                        .drops());
        assertTrue(steady(over(cell(), queue("ue", "buffer", 722)), Map.of(), periodic(500, 1900))
                        .drops()
                > 0);
    }
}
