package org.detsyn.oracle;

import static org.detsyn.oracle.Fixtures.ORACLE;
import static org.detsyn.oracle.Fixtures.US;
import static org.detsyn.oracle.Fixtures.changingAt;
import static org.detsyn.oracle.Fixtures.grant;
import static org.detsyn.oracle.Fixtures.link;
import static org.detsyn.oracle.Fixtures.micros;
import static org.detsyn.oracle.Fixtures.over;
import static org.detsyn.oracle.Fixtures.periodic;
import static org.detsyn.oracle.Fixtures.plainPon;
import static org.detsyn.oracle.Fixtures.pon25;
import static org.detsyn.oracle.Fixtures.queue;
import static org.detsyn.oracle.Fixtures.steady;
import static org.detsyn.oracle.Fixtures.symbols;
import static org.detsyn.oracle.Fixtures.transition;
import static org.detsyn.oracle.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PonTest {
    private static final long NS = 1000;
    private static final Deployment PLAIN = plainPon("FixedAllocation");

    /** Leaves out framing and serialization, as the ns-3 XG-PON module's published figures do. */
    private static Deployment idealized(int grantsPerFrame) {
        Deployment bare = with(PLAIN, "packetHeader", 0, "packetAlignment", 1, "minPayload", 1, "word", 1);
        return over(with(bare, "lineRate", 1L << 42, "grantsPerFrame", grantsPerFrame), queue("onu"), link(micros(25)));
    }

    @ParameterizedTest
    @CsvSource({"1,162420,168.229", "4,40620,87.760", "4,46690,56.25"})
    void idealizedLineGivesTheGrantEdgeFigures(int grantsPerFrame, long bytes, double micros) {
        Measurement measured = steady(idealized(grantsPerFrame), grant(bytes, grantsPerFrame), symbols(46_400, 0));

        // A burst still takes up to 37 ns.
        assertEquals(micros + 0.02, (double) measured.worstLatencyPs() / US, 0.02);
    }

    @Test
    void packetWaitsAFrameAndThenForItsCodeword() {
        Deployment coded = with(PLAIN, "fecCodeword", 248, "fecData", 232);

        // 4 + 8 + 220 B end the first codeword; one more byte waits for the second.
        assertEquals(
                125 * US + (32 + 248) * NS,
                steady(coded, grant(1000, 1), periodic(220, 1000)).worstLatencyPs());
        assertEquals(
                125 * US + (32 + 496) * NS,
                steady(coded, grant(1000, 1), periodic(221, 1000)).worstLatencyPs());
        // The last codeword is short: 248 B of data and two parities.
        Measurement shortened = steady(coded, grant(240, 1), periodic(221, 1000));
        assertEquals(125 * US + (32 + 248 + 32) * NS, shortened.worstLatencyPs());
        assertEquals((32 + 248 + 32) * NS + 1, shortened.leastLatencyPs());
    }

    @Test
    void streamingOnuIsMissedOnlyWhenNoFragmentFits() {
        Measurement measured = steady(with(PLAIN, "burstFill", "streaming"), grant(10_000, 1), periodic(1000, 1000));

        assertEquals(125 * US + (-(10_000 - 16) + 8 + 1000) * NS, measured.worstLatencyPs());
    }

    @Test
    void eachFragmentPaysAHeader() {
        // 96 B carry 88; the tail of 12 B takes 20 and leaves 76, which carry 68 of the next packet, and so on.
        assertEquals(
                BigFraction.of(100 * 8000),
                ORACLE.throughput(Scenario.steady(PLAIN, grant(108, 1), periodic(100, 125))));
        assertEquals(
                BigFraction.of(50 * 8000), ORACLE.throughput(Scenario.steady(PLAIN, grant(60, 1), periodic(100, 125))));
        assertTrue(ORACLE.sustains(Scenario.steady(PLAIN, grant(108, 1), periodic(100, 125))));
        assertFalse(ORACLE.sustains(Scenario.steady(PLAIN, grant(107, 1), periodic(100, 125))));
    }

    @Test
    void quickVerdictAgreesWithTheExactThroughput() {
        BigFraction load = BigFraction.of(13_400 * 28_000);
        for (long bytes = 11_760; bytes <= 11_840; bytes += 4) {
            var scenario = Scenario.steady(pon25(4), grant(bytes, 4), symbols(13_400, 10));
            assertEquals(ORACLE.throughput(scenario).compareTo(load) >= 0, ORACLE.sustains(scenario), bytes + " B");
        }
    }

    @Test
    void burstThatOverrunsItsShareCollides() {
        Deployment shared = with(PLAIN, "tenants", 5);
        long fits = 25_000 - 32 - 4 - 4;

        assertEquals(0, steady(shared, grant(fits, 1), periodic(1000, 125)).drops());
        Measurement overrun = steady(shared, grant(fits + 4, 1), periodic(1000, 125));
        assertEquals(overrun.packets(), overrun.drops());
    }

    @Test
    void grantTooSmallForAFragmentLosesEverything() {
        Measurement measured = steady(PLAIN, grant(12, 1), periodic(100, 125));

        assertTrue(measured.diverged());
        assertEquals(measured.packets(), measured.drops());
    }

    private static Measurement step(Deployment pon, long from, long to, double apply) {
        var stage = changingAt(pon, grant(from + 8, 1), apply, grant(to + 8, 1));
        return ORACLE.measure(transition(stage, periodic(from, 125), periodic(to, 125), 1000));
    }

    @Test
    void grantFollowsTheMapAfterEqualizationAndActuation() {
        // The ONU starts a frame (20 - 5) km * 5 us/km + 35 us = 110 us after its map, and commands act 2 us early to
        // 12 us late. So bursts up to 108 us after the command are old, and those from 122 us on are new.
        Deployment pon = with(PLAIN, "clockError", micros(2), "actuationJitter", micros(10));
        long settled = steady(pon, grant(2008, 1), periodic(2000, 125)).worstLatencyPs();

        assertEquals(settled, step(pon, 1000, 2000, -122).worstLatencyPs());
        // An arrival at the onset may get an old grant 10 us later, and its second half leaves a frame after that.
        assertEquals(135.0, (double) step(pon, 1000, 2000, -112).worstLatencyPs() / US, 2.1);
        // The last heavy arrival leaves up to 125 us after the onset.
        assertEquals(settled, step(pon, 2000, 1000, 125 - 108).worstLatencyPs());
        assertTrue(step(pon, 2000, 1000, 124 - 108).worstLatencyPs() > settled + 100 * US);
    }

    @Test
    void lastTenantSeesAChangeLater() {
        Deployment shared = with(PLAIN, "tenants", 5);
        long settled = steady(shared, grant(2008, 1), periodic(2000, 125)).worstLatencyPs();

        assertEquals(settled, step(shared, 1000, 2000, -210).worstLatencyPs());
        assertEquals(135.0, (double) step(shared, 1000, 2000, -200).worstLatencyPs() / US, 2.1);
    }

    @Test
    void lateIncreaseAtFullLoadNeverReturns() {
        Measurement.Epoch after = step(PLAIN, 1000, 2000, 0).epochs().get(1);

        assertEquals(110.0 + 125, (double) after.lastQuarterLatencyPs() / US, 2.1);
    }

    @Test
    void reactiveDbaWaitsForAReportAndThenForItsGrant() {
        Measurement measured = steady(plainPon("ReportedAllocation"), Map.of(), periodic(1000, 10_000));

        assertEquals(2 * 500 * US + (32 + 4 + 4 + 8 + 1000) * NS, measured.worstLatencyPs());
        assertEquals(1000.0 / (1008 + 20 * 4), (double) measured.offeredBytes() / measured.grantedBytes(), 0.001);
    }

    @Test
    void reportThatMissesTheNextMapWaitsForAnother() {
        // The loop takes 110 + 25 us, which is more than a frame.
        Deployment eager = with(plainPon("ReportedAllocation"), "serviceInterval", micros(100));

        assertEquals(
                3 * 125 * US + 1048 * NS,
                steady(eager, Map.of(), periodic(1000, 10_000)).worstLatencyPs());
    }

    @Test
    void reactiveGrantSpillsIntoTheFramesThatFollow() {
        Measurement measured = steady(plainPon("ReportedAllocation"), Map.of(), symbols(4000, 10));

        assertFalse(measured.diverged());
        assertTrue(measured.worstLatencyPs() < 1300 * US, measured.worstCase());
        assertTrue(measured.offeredBytes() > 0.98 * measured.grantedBytes());
    }
}
