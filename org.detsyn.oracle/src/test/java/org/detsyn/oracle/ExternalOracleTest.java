package org.detsyn.oracle;

import static org.detsyn.oracle.Fixtures.MS;
import static org.detsyn.oracle.Fixtures.US;
import static org.detsyn.oracle.Fixtures.cell;
import static org.detsyn.oracle.Fixtures.changingAt;
import static org.detsyn.oracle.Fixtures.facts;
import static org.detsyn.oracle.Fixtures.micros;
import static org.detsyn.oracle.Fixtures.periodic;
import static org.detsyn.oracle.Fixtures.queue;
import static org.detsyn.oracle.Fixtures.transition;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExternalOracleTest {
    private static final Deployment UNKNOWN = new Deployment(
            "Radio", List.of(), "Blocks", List.of(), facts("clockError", micros(5)), List.of(queue("a")));
    private static final Map<String, BigFraction> BLOCK = Map.of("block", BigFraction.of(277));
    private static final Scenario STEADY = Scenario.steady(UNKNOWN, BLOCK, periodic(500, 1900));

    private static Oracle fake(String behaviour) {
        return Oracle.external(FakeSimulator.command(behaviour), Duration.ofSeconds(60));
    }

    @Test
    void searchFindsTheWorstCaseOfABlackBox() {
        try (Oracle oracle = fake("honest")) {
            Measurement measured = oracle.measure(STEADY);

            assertEquals("fake", oracle.name());
            assertEquals(2400 * US, measured.worstLatencyPs());
            assertEquals(MS + 1, measured.leastLatencyPs());
            assertFalse(measured.diverged());
            assertTrue(oracle.sustains(Scenario.steady(UNKNOWN, BLOCK, periodic(1108, 4000))));
            assertFalse(oracle.sustains(Scenario.steady(UNKNOWN, BLOCK, periodic(1112, 4000))));
            assertEquals(278_000, oracle.throughput(STEADY).doubleValue(), 1000);
            // The wait shrinks slowly, and halfway jumps by a whole period, without any backlog.
            assertTrue(oracle.sustains(Scenario.steady(UNKNOWN, BLOCK, periodic(100, 1000.123))));
        }
    }

    @Test
    void changesAndChainsReachABlackBox() {
        try (Oracle oracle = fake("honest")) {
            LongUnaryOperator worst = apply -> {
                var stage = changingAt(UNKNOWN, BLOCK, (double) apply, Map.of("block", BigFraction.of(1000)));
                return oracle.measure(transition(stage, periodic(200, 4000), periodic(1000, 4000), 20_000))
                        .worstLatencyPs();
            };
            var known = new Scenario.Stage(cell(), Map.of(), List.of());
            var chain = Scenario.steady(List.of(STEADY.stages().get(0), known), periodic(200, 4000));

            assertEquals(MS, worst.applyAsLong(-5));
            assertTrue(worst.applyAsLong(1000) > MS);
            assertEquals(2700 * US, oracle.measure(chain).worstLatencyPs());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            crash                                | exited with status 7
            Starting up                          | not a JSON object: 'Starting up'
            {'id': 1, 'error': 'no symbolRate'}  | refused the request: no symbolRate
            {'id': 9, 'deliveredPs': [null]}     | answered run 1 without that "id"
            {'id': 1, 'deliveredPs': []}         | one entry for each of the 1 packets
            {'id': 1, 'deliveredPs': [5]}        | before it was sent
            {'id': 1, 'deliveredPs': [1.5e9]}    | neither null nor a whole number
            """)
    void failuresAreExplainedWithTheEndOfStandardError(String behaviour, String expected) {
        try (Oracle oracle = fake(behaviour)) {
            String message = assertThrows(OracleException.class, () -> oracle.measure(STEADY))
                    .getMessage();

            assertTrue(message.contains(expected) && message.endsWith("last words"), message);
            assertEquals(
                    message,
                    assertThrows(OracleException.class, () -> oracle.measure(STEADY))
                            .getMessage());
        }
    }

    @Test
    void otherProtocolVersionIsRefused() {
        try (Oracle oracle = fake("newer")) {
            assertTrue(assertThrows(OracleException.class, oracle::name)
                    .getMessage()
                    .contains("does not speak protocol 1"));
        }
    }

    @Test
    void silenceTimesOut() {
        try (Oracle oracle = Oracle.external(FakeSimulator.command("silent"), Duration.ofMillis(500))) {
            String message = assertThrows(OracleException.class, () -> oracle.measure(STEADY))
                    .getMessage();

            assertTrue(message.contains("no reply within 0.5 s"), message);
        }
    }

    @Test
    void missingProgramIsNamed() {
        try (Oracle oracle = Oracle.external(List.of("./no-such-simulator"), Duration.ofSeconds(1))) {
            assertTrue(assertThrows(OracleException.class, oracle::name)
                    .getMessage()
                    .contains("./no-such-simulator"));
        }
    }
}
