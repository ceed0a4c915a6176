package org.detsyn.tests.synthesis;

import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.tests.Run;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChainTest {
    private static final Path CHAIN = Run.EXAMPLES.resolve("chain/request.card");

    private static final String TWO_CELLS = """
            carrier Near : NrBridge {
              subcarrierSpacing = 30 kHz @assumed  slotPattern = "DU" @assumed
              element a {}  link air { delay = 1 ms @assumed }  element b {}
              mechanism M : ConfiguredGrant at a { transportBlock = 500 B @assumed }
            }
            carrier Far : NrBridge {
              subcarrierSpacing = 30 kHz @assumed  slotPattern = "DU" @assumed
              element c {}  link air { delay = 1 ms @assumed }  element d {}
              mechanism M : ConfiguredGrant at c { transportBlock = 250 B @assumed }
            }
            client Line {
              regime Light { size = 500 B   gaps = [10 ms]  require latency <= 5 ms }
              regime Heavy { size = 3000 B  gaps = [10 ms]  require latency <= 50 ms }
            }
            request Both { carry Line over Near from a to b then Far from c to d }
            """;

    @Test
    void whatDepartsFromOneCarrierIsDeclaredToTheNext() {
        Contract contract = Synthesized.example(CHAIN).contract();
        Boundary pon = contract.boundaries().get(0);
        Declaration next = contract.boundaries().get(1).declaration();
        Time shift = pon.relay().orElseThrow().onsetShift();
        Time longest = pon.variants().stream()
                .map(variant -> variant.guarantee().service("Uplink").latency())
                .reduce(Time::max)
                .orElseThrow();

        assertEquals(Time.ofNanos(1500), shift, "at no reach, only the OLT's processing is certain");
        assertEquals(
                Time.ofMicros(10).plus(longest).minus(shift),
                next.regimes().get(0).jitter());
        assertEquals(
                Time.ofMicros(4000 - 500).plus(shift),
                next.commitments().orElseThrow().lead());
        assertEquals(
                Optional.of(Time.ofMicros(500).minus(longest)),
                next.regimes().get(0).requirements().latency());
    }

    @Test
    void eachCarriersOwnContractHoldsAndHidesTheRest() throws IOException {
        Path metro = Synthesized.example(CHAIN).folder().resolve("boundaries/2-Metro/contract.json");

        assertEquals(0, Run.detsyn("verify", metro).status());
        assertFalse(Pattern.compile("AccessPon|fecCodeword|prbs")
                .matcher(Files.readString(metro))
                .find());
    }

    @Test
    void aStaticChainAdmitsOnlyWhatEveryCarrierAdmits(@TempDir Path folder) throws IOException {
        var result = Synthesized.ofText(TWO_CELLS, folder);

        // One grant and the air, then two grants and the air. Heavy is more than Far's 2500 B in 10 ms.
        JsonNode regimes = result.json().get("endToEnd");
        assertEquals(1, regimes.size());
        assertEquals(5000, regimes.get(0).get("boundUs").asDouble());
        assertTrue(regimes.get(0).get("measuredUs").asDouble() <= 5000);
    }

    @Test
    void aDeadlineBelowTheFastestChainIsToBlame(@TempDir Path folder) throws IOException {
        var result = Synthesized.ofText(TWO_CELLS, folder, "Light.latency=4ms");

        assertEquals(1, result.status());
        assertContains(result.json().get("reason").asText(), "Near 2 ms + Far 3 ms");
        assertContains(result.json().get("reason").asText(), "require latency <= 5 ms");
    }
}
