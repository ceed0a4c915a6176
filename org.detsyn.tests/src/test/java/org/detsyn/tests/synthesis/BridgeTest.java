package org.detsyn.tests.synthesis;

import static org.detsyn.tests.Synthesized.BRIDGE;
import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgeTest {
    private final Synthesized result = Synthesized.example(BRIDGE);

    @ParameterizedTest
    @CsvSource({"A, 1000, true", "B, 2000, true", "C, 4000, true", "E, 4000, true", "F, 10000, true", "X, 2400, false"})
    void theOracleConfirmsThePapersQueueing(String regime, double queueingUs, boolean admitted) {
        JsonNode point = point(regime);

        assertEquals(queueingUs, point.get("queueingUs").asDouble());
        assertEquals(queueingUs + 700, point.get("boundUs").asDouble());
        assertEquals(queueingUs + 700, point.get("measuredUs").asDouble());
        assertEquals(admitted, point.get("admitted").asBoolean());
    }

    @Test
    void saysWhyARegimeIsRefused() {
        assertContains(point("D").get("reason").asText(), "unstable");
        assertContains(point("D").get("reason").asText(), "at most 1108 B");
        assertContains(point("X").get("reason").asText(), "3.1 ms");
    }

    @Test
    void isStaticAndHasNoOffsets() {
        assertEquals("static", result.json().get("class").asText());
        assertFalse(result.firstVariant().has("heavierOffsetUs"));
    }

    @Test
    void aSmallBufferRefusesTheRegimesThatWouldOverflowIt(@TempDir Path out) {
        JsonNode points =
                Synthesized.of(BRIDGE, out, "ue.buffer=1000B").firstVariant().get("points");

        assertTrue(Synthesized.find(points, "regime", "C").get("admitted").asBoolean());
        assertContains(Synthesized.find(points, "regime", "E").get("reason").asText(), "ue.buffer");
    }

    private JsonNode point(String regime) {
        return Synthesized.find(result.firstVariant().get("points"), "regime", regime);
    }
}
