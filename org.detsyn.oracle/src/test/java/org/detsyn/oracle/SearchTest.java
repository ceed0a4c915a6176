package org.detsyn.oracle;

import static org.detsyn.oracle.Fixtures.MS;
import static org.detsyn.oracle.Fixtures.ORACLE;
import static org.detsyn.oracle.Fixtures.US;
import static org.detsyn.oracle.Fixtures.cell;
import static org.detsyn.oracle.Fixtures.changingAt;
import static org.detsyn.oracle.Fixtures.ethernet;
import static org.detsyn.oracle.Fixtures.grant;
import static org.detsyn.oracle.Fixtures.megabits;
import static org.detsyn.oracle.Fixtures.micros;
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
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** What holds whatever the substrate. */
class SearchTest {
    private static final Scenario FRONTHAUL = Scenario.steady(pon25(4), grant(40_840, 4), symbols(46_400, 10));
    private static final Scenario LATE_INCREASE = transition(
            changingAt(pon25(4), grant(11_812, 4), 0, grant(40_840, 4)),
            symbols(13_400, 10),
            symbols(46_400, 10),
            1000);

    @Test
    void resultsDoNotDependOnTheNumberOfThreads() {
        for (Scenario scenario :
                List.of(FRONTHAUL.withTrace(), LATE_INCREASE.withSeed(7).withTrace())) {
            assertEquals(Oracle.builtIn(1).measure(scenario), Oracle.builtIn(8).measure(scenario));
        }
    }

    @Test
    void moreEffortFindsNoWorseSteadyCase() {
        assertEquals(
                ORACLE.measure(FRONTHAUL.withEffort(Scenario.Effort.THOROUGH).withSeed(3))
                        .worstLatencyPs(),
                ORACLE.measure(FRONTHAUL).worstLatencyPs());
    }

    @Test
    void changeThatChangesNothingMeetsTheSettledWorstCase() {
        var stage = changingAt(pon25(4), grant(40_840, 4), 0, grant(40_840, 4));

        Measurement measured = ORACLE.measure(transition(stage, symbols(46_400, 10), symbols(46_400, 10), 1000));

        assertEquals(
                (double) ORACLE.measure(FRONTHAUL).worstLatencyPs(),
                (double) measured.epochs().get(1).worstLatencyPs(),
                Oracle.RESOLUTION_PS);
    }

    @Test
    void traceShowsTheWorstArrivalAndTheStateBeforeTheChange() {
        Measurement measured = ORACLE.measure(LATE_INCREASE.withTrace());
        Trace trace = measured.trace().orElseThrow();

        assertEquals(
                measured.worstLatencyPs(), trace.arrivals().get(trace.worst()).latencyPs());
        assertTrue(trace.arrivals().get(0).instantPs() < -900 * US);
        assertEquals(
                List.of(11_812L, 40_840L),
                trace.grants().stream().map(Trace.Grant::bytes).distinct().toList());
    }

    @Test
    void worstCaseIsToldInWords() {
        assertEquals(
                "Arrival 5 of a run (500 B, 7600 us after the first) took 3100 us."
                        + " The first reached ue just too late for a grant. Up to 723 B waited at ue.",
                steady(cell(), Map.of(), periodic(500, 1900)).worstCase());
    }

    @Test
    void oldPatternsLastGapRunsOutBeforeTheNewPatternStarts() {
        var stage = new Scenario.Stage(cell(), Map.of(), List.of());
        var scenario = transition(stage, periodic(100, 4000), periodic(101, 1500), 20_000)
                .withEffort(Scenario.Effort.QUICK);

        List<Trace.Arrival> arrivals =
                ORACLE.measure(scenario.withTrace()).trace().orElseThrow().arrivals();

        assertEquals(
                Set.of(100L, 101L), arrivals.stream().map(Trace.Arrival::bytes).collect(Collectors.toSet()));
        for (int i = 1; i < arrivals.size(); i++) {
            Trace.Arrival previous = arrivals.get(i - 1);
            assertEquals(previous.instantPs() < 0 ? 100 : 101, previous.bytes());
            assertEquals(
                    previous.bytes() == 100 ? 4 * MS : 1500 * US,
                    arrivals.get(i).instantPs() - previous.instantPs());
        }
    }

    @Test
    void stressScalesJitterAndPace() {
        var jittery = new Traffic(277, 277, List.of(micros(1000)), micros(100));
        Scenario full = Scenario.steady(cell(), Map.of(), jittery);

        assertEquals(
                2050 * US,
                ORACLE.measure(full.withStress(new Scenario.Stress(BigFraction.of(7, 2), BigFraction.ZERO)))
                        .worstLatencyPs());
        assertFalse(ORACLE.sustains(full.withStress(new Scenario.Stress(BigFraction.ONE, BigFraction.of(46, 10)))));
    }

    @Test
    void longScenarioIsRunOnceAndReportedByEpoch() {
        var epochs = new ArrayList<Scenario.Epoch>();
        for (int i = 0; i < 100_000; i++) {
            epochs.add(new Scenario.Epoch(micros(4000.0 * i), periodic(i == 77_777 ? 800 : 200, 4000)));
        }
        var scenario = Scenario.changing(List.of(new Scenario.Stage(cell(), Map.of(), List.of())), epochs, micros(4e8));

        Measurement measured = ORACLE.measure(scenario.withEffort(Scenario.Effort.QUICK));

        assertEquals(100_000.0, (double) measured.packets(), 3);
        assertEquals(
                List.of(77_777),
                IntStream.range(0, 100_000)
                        .filter(i -> measured.epochs().get(i).worstLatencyPs() > 1700 * US)
                        .boxed()
                        .toList());
    }

    @Test
    void interruptionEndsAMeasurement() {
        Thread.currentThread().interrupt();

        assertThrows(CancellationException.class, () -> ORACLE.measure(FRONTHAUL));
        assertTrue(Thread.interrupted());
    }

    private static String blamed(Deployment deployment, Map<String, BigFraction> controls, Traffic traffic) {
        return assertThrows(ScenarioException.class, () -> steady(deployment, controls, traffic))
                .fact();
    }

    @Test
    void unusableFactsAreNamed() {
        Traffic traffic = periodic(100, 1000);
        Deployment gates = ethernet("TimeAwareGates", queue("a", "portRate", megabits(100)));

        assertEquals("slotPattern", blamed(with(cell(), "slotPattern", "DDS"), Map.of(), traffic));
        assertEquals("periodSlots", blamed(with(cell(), "periodSlots", 5), Map.of(), traffic));
        assertEquals("assuredRate", blamed(pon25(4), Map.of(), traffic));
        assertEquals("fecCodeword", blamed(with(pon25(4), "fecCodeword", 100), grant(100, 4), traffic));
        assertEquals("word", blamed(with(pon25(4), "word", BigFraction.of(1, 8)), grant(100, 4), traffic));
        assertEquals("a.portRate", blamed(ethernet("Fifo", queue("a", "portRate", 0)), Map.of(), traffic));
        assertEquals("windowSize", blamed(gates, Map.of("windowSize", BigFraction.of(1251)), traffic));
        assertEquals("gaps", blamed(cell(), Map.of(), periodic(100, 0)));
    }

    @Test
    void workPastTheLimitsIsRefused() {
        List<BigFraction> gaps = List.of(micros(1000));

        assertEquals("size", blamed(cell(), Map.of(), periodic(1L << 40, 1000)));
        assertEquals("packet", blamed(cell(), Map.of(), new Traffic(1 << 29, 1, gaps, BigFraction.ZERO)));
        assertEquals("gaps", blamed(cell(), Map.of(), new Traffic(1, 1, List.of(micros(0.01)), BigFraction.of(1000))));
        assertEquals("gaps", blamed(pon25(4), grant(100, 4), periodic(100, 3.6e9)));
        assertEquals("jitter", blamed(cell(), Map.of(), new Traffic(1, 1, gaps, BigFraction.of(1_000_000))));
    }

    @Test
    void builtInOracleSupportsKindsThatExtendItsOwn() {
        Function<List<String>, Deployment> ofKinds =
                kinds -> new Deployment("C", kinds, "M", List.of("ConfiguredGrant"), Map.of(), List.of());

        assertTrue(ORACLE.supports(ofKinds.apply(List.of("PrivateCell", "NrBridge"))));
        assertFalse(ORACLE.supports(ofKinds.apply(List.of())));
    }

    @Test
    void extremeFactsGiveAResultOrARefusal() {
        List<Deployment> bases = List.of(
                with(pon25(4), "assuredRate", megabits(100)),
                with(pon25(4), "assuredRate", megabits(100), "burstFill", "streaming"),
                plainPon("ReportedAllocation"),
                cell(),
                with(ethernet("TimeAwareGates", queue("a", "portRate", megabits(1000))), "windowSize", 2000));
        List<BigFraction> extremes = List.of(
                BigFraction.ZERO,
                BigFraction.of(-1),
                BigFraction.of(3).pow(-60),
                BigFraction.of(1 << 30),
                BigFraction.of(3).pow(60));
        int refused = 0;
        for (Deployment base : bases) {
            for (String fact : base.facts().keySet()) {
                for (BigFraction extreme : extremes) {
                    var scenario = Scenario.steady(with(base, fact, extreme), Map.of(), periodic(200, 1000));
                    try {
                        Measurement measured = ORACLE.measure(scenario.withEffort(Scenario.Effort.QUICK));
                        assertTrue(measured.leastLatencyPs() >= 0 && measured.packets() > 0, fact + " = " + extreme);
                    } catch (ScenarioException refusal) {
                        refused++;
                    }
                }
            }
        }
        assertTrue(refused > 100);
    }
}
