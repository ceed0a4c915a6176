package org.detsyn.tests.synthesis;

import static org.detsyn.tests.Synthesized.FRONTHAUL;
import static org.detsyn.tests.Synthesized.find;
import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Stored;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Trials;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;

class FronthaulTest {
    private final Synthesized result = Synthesized.example(FRONTHAUL);

    @Test
    void selectsFourGrantsAFrameInBothVariants() {
        assertEquals(0, result.status());
        assertEquals("dynamic", result.json().get("class").asText());
        assertTrue(result.json().get("verified").asBoolean());
        assertEquals(2, result.json().get("variants").size());
        for (JsonNode variant : result.json().get("variants")) {
            assertEquals("FbaQuadFrame", variant.get("selected").asText());
            JsonNode single = find(variant.get("candidates"), "mechanism", "FbaSingleFrame");
            JsonNode reactive = find(variant.get("candidates"), "mechanism", "ReactiveDba");
            assertEquals(3, single.get("failedStep").asInt());
            assertTrue(
                    single.get("measuredUs").asDouble() <= single.get("boundUs").asDouble());
            assertEquals(4, reactive.get("failedStep").asInt());
            assertContains(reactive.get("reason").asText(), "over its deadline");
        }
    }

    @Test
    void everyPointIsSoundTightAndEfficient() {
        for (JsonNode variant : result.json().get("variants")) {
            JsonNode points = variant.get("points");
            assertEquals(15, points.size());
            assertEquals(13400, points.get(0).get("sizeBytes").asInt());
            assertEquals(46400, points.get(14).get("sizeBytes").asInt());
            for (JsonNode point : points) {
                double bound = point.get("boundUs").asDouble();
                double slack = bound - point.get("measuredUs").asDouble();
                assertTrue(
                        bound <= 100
                                && slack >= 0
                                && slack <= 0.25
                                && point.get("efficiency").asDouble() >= 0.97,
                        point.toString());
            }
        }
    }

    @Test
    void reportsThePlannedMargin() {
        assertContains(
                find(result.json().get("findings"), "fact", "grantMargin")
                        .get("message")
                        .asText(),
                "The least grant that keeps up");
    }

    @Test
    void theProvedOffsetsLieWithinAFrameOfTheMeasuredEdges() {
        for (JsonNode variant : result.json().get("variants")) {
            // The round trip to 10 km, the response time, a frame, the actuation jitter and the clock error.
            assertEquals(
                    -(100 + 35 + 125 + 10 + 0.1), variant.get("heavierOffsetUs").asDouble(), 1e-9);
            assertTrue(variant.get("heavierOffsetProved").asBoolean()
                    && variant.get("lighterOffsetProved").asBoolean());
            double heavierRoom = variant.get("heavierEdgeUs").asDouble()
                    - variant.get("heavierOffsetUs").asDouble();
            double lighterRoom = variant.get("lighterOffsetUs").asDouble()
                    - variant.get("lighterEdgeUs").asDouble();
            assertTrue(
                    heavierRoom >= 0 && heavierRoom <= 125 && lighterRoom >= 0 && lighterRoom <= 125,
                    heavierRoom + ", " + lighterRoom);
        }
    }

    @Test
    void aChangeOnTheWrongSideBreaches() {
        var stored = new Stored(result.contract().boundaries().get(0));
        Variant variant = stored.boundary().variants().get(0);
        Offsets offsets = variant.guarantee().offsets().orElseThrow();
        Table table = stored.plan(variant).orElseThrow().tables().get(0);
        Load light = Load.of(table, table.flow().smallest());
        Load heavy = Load.of(table, table.flow().largest());
        var trials = new Trials(Oracle.builtIn(), stored.site(variant));
        Time twoFrames = Time.ofMicros(250);

        assertTrue(worstMicros(trials, light, heavy, offsets.heavier().value()) <= 100);
        assertTrue(worstMicros(trials, light, heavy, offsets.heavier().value().plus(twoFrames)) > 150);
        assertTrue(worstMicros(trials, heavy, light, offsets.lighter().value()) <= 100);
        assertTrue(worstMicros(trials, heavy, light, offsets.lighter().value().minus(twoFrames)) > 150);
    }

    @Test
    void admitsAsManyTenantsAsTheirPeakBurstsFit() {
        // A peak burst takes just over half of its spacing at 25 Gb/s, and just over a quarter at 50 Gb/s.
        assertEquals("1", result.json().at("/variants/0/envelope/tenants").asText());
        assertEquals("3", result.json().at("/variants/1/envelope/tenants").asText());
    }

    private static double worstMicros(Trials trials, Load from, Load to, Time offset) {
        return (double) trials.oracle()
                        .measure(trials.change(from, to, Time.ofMicros(1000), offset))
                        .worstLatencyPs()
                / 1e6;
    }
}
