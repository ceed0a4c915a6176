package org.detsyn.tests;

import static org.detsyn.tests.Synthesized.BRIDGE;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.detsyn.api.Detsyn;
import org.detsyn.api.DetsynException;
import org.detsyn.api.Result;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.Handler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API, used as a program outside this project would use it. */
class ApiTest {
    private static final String MODEL = """
            model Mine for FactoryCell.Preallocated {
              queue Uplink : Slotted { form = edge  arrival = size  grant = %s  period = subframe }
            }
            """;

    @TempDir
    Path out;

    @Test
    void aHandlerOfOnesOwnGetsAVerifiedContract() {
        Result result = Detsyn.create()
                .withHandler(bench -> new Handler.Modelled(MODEL.formatted("transportBlock")))
                .synthesize(BRIDGE);

        assertTrue(result.isVerified());
        Path contract = result.writeTo(out);
        Detsyn.create().generate(contract, out.resolve("mine"), "com.example");
        assertTrue(Files.exists(out.resolve("mine/pom.xml")));
    }

    @Test
    void theOracleThatIsGivenJudgesTheHandler() {
        try (Oracle oracle = Oracle.builtIn(1)) {
            Result result = Detsyn.create()
                    .withOracle(oracle)
                    .withHandler(bench -> new Handler.Modelled(MODEL.formatted("2 * transportBlock")))
                    .synthesize(BRIDGE);

            assertFalse(result.hasContract());
            assertTrue(result.json().contains("the oracle refutes the model"));
            assertThrows(IllegalStateException.class, () -> result.writeTo(out));
        }
    }

    @Test
    void badInputIsThePublicException() {
        var failure = assertThrows(
                DetsynException.class,
                () -> Detsyn.create().withFact("X.latency", "4 kB").synthesize(BRIDGE));

        assertTrue(String.valueOf(failure.getMessage()).contains("needs a time"), failure.getMessage());
    }
}
