package org.detsyn.tests.synthesis;

import static org.detsyn.tests.Synthesized.FRONTHAUL;
import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfTest {
    private static final String QUAD = "FbaQuadFrame";

    @TempDir
    Path out;

    @Test
    void aLooserDeadlineAdmitsBothFixedMechanisms() {
        var result = with("Uplink.latency=200us");

        assertTrue(result.candidate("FbaSingleFrame").get("admitted").asBoolean());
        assertTrue(result.candidate(QUAD).get("admitted").asBoolean());
        assertEquals(
                "FbaSingleFrame", result.firstVariant().get("selected").asText(), "fewer bursts are more efficient");
    }

    @Test
    void aLongReachCostsEfficiencyAndIsReported() {
        var result = with("reach=9km");

        // A grant that holds a whole symbol saves the 20 us that the fibre takes.
        JsonNode lightest = result.firstVariant().get("points").get(0);
        assertEquals(0, result.status());
        assertTrue(lightest.get("grantBytes").asInt() > 13400
                && lightest.get("measuredUs").asDouble() <= 100);
        assertContains(result.json().at("/findings/0/message").asText(), "too little");
    }

    @Test
    void aLongReachIsToBlameWhereEfficiencyIsRequired() {
        var result = with("reach=9km", "minEfficiency=95%");

        assertEquals(1, result.status());
        assertContains(result.reason(QUAD), "What would do: reach <= 5.");
    }

    @Test
    void theLongestReachIsToBlameAtAnyGrant() {
        var result = with("reach=10km");

        assertEquals(1, result.status());
        assertContains(result.reason(QUAD), "fibre.delay 50 us");
        assertContains(result.reason(QUAD), "reach <= 9.");
        assertFalse(Files.exists(result.contractFile()));
    }

    @Test
    void aShortLeadIsToBlameAndTheNamedValueDoes() {
        var refused = with("lead=50us");

        assertEquals(1, refused.status());
        assertEquals(4, refused.candidate(QUAD).get("failedStep").asInt());
        assertContains(refused.reason(QUAD), "lead >= 245.1 us");
        var admitted = with("lead=245.1us");
        assertEquals(-245.1, admitted.firstVariant().get("heavierOffsetUs").asDouble());
        Guarantee.Limit reach = admitted.contract()
                .boundaries()
                .get(0)
                .variants()
                .get(0)
                .guarantee()
                .envelope()
                .get(0);
        assertEquals("5 km", reach.low().toString(), "a nearer ONU acts on a map later, and would need more lead");
    }

    @Test
    void aShortSpacingIsToBlame() {
        var result = with("spacing=100us");

        assertEquals(1, result.status());
        assertContains(result.reason(QUAD), "spacing >= ");
    }

    @Test
    void aStreamingOnuReachesFurther() {
        var result = with("burstFill=streaming", "reach=6km");

        assertEquals(0, result.status());
        assertTrue(result.candidate(QUAD).get("efficiency").asDouble() >= 0.97);
    }

    @Test
    void tooManyTenantsAreToBlame() {
        var result = with("tenants=3");

        assertEquals(1, result.status());
        assertContains(result.reason(QUAD), "tenants <= 1");
    }

    private Synthesized with(String... overrides) {
        return Synthesized.of(FRONTHAUL, out, overrides);
    }
}
