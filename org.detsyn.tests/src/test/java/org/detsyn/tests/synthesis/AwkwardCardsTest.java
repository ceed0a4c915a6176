package org.detsyn.tests.synthesis;

import static org.detsyn.tests.Synthesized.find;
import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.tests.Run;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Legal Cards on which it is easy to promise too much, to refuse wrongly, or to give advice that would not do. */
class AwkwardCardsTest {
    @TempDir
    Path out;

    @Test
    void measuredOffsetsNeverLetARegimeWithoutADeadlineWait() {
        var result = synthesize("jitter-limit-without-lead");

        // With no lead the heavier grant comes a frame late at least, and only a table at the peak can absorb that.
        assertEquals(1, result.status());
        assertContains(result.reason("F"), "lead >= ");
    }

    @Test
    void measuredOffsetsGoNoNearerToTheEdgeThanTheLeadForces() {
        var result = synthesize("jitter-limit-without-lead", "lead=100us", "Heavy.require.jitter=3ms");

        assertEquals(-100, result.firstVariant().get("heavierOffsetUs").asDouble());
        assertFalse(result.firstVariant().get("heavierOffsetProved").asBoolean());
        assertEquals(
                0,
                Run.detsyn("simulate", result.contractFile(), "--changes", "300")
                        .status());
    }

    @Test
    void theEnvelopeStopsBeforeAValueBetweenTwoGoodOnesThatBreaches() {
        // 1000 B takes one grant of 1092 B, two of 728 B or two of 544 B: 62.5, 83.3 and 62.5 us.
        assertEquals(
                "2",
                synthesize("registered-bursts")
                        .firstVariant()
                        .at("/envelope/bursts")
                        .asText());
        assertEquals(1, synthesize("registered-bursts", "bursts=3").status());
        assertEquals(0, synthesize("registered-bursts", "bursts=4").status());
    }

    @Test
    void aSwitchThatTheMechanismPassesOverIsRefused() {
        assertContains(synthesize("skipped-switch").reason("S"), "b is a Switch on the span");
    }

    @Test
    void aLinkWithoutADelayIsReported() {
        assertContains(
                find(synthesize("link-without-delay").json().get("findings"), "fact", "fibre")
                        .get("message")
                        .asText(),
                "states no delay");
    }

    @Test
    void crossTrafficNeedsABurst() {
        Run run = Run.detsyn("synthesize", card("snug-window"), "--set", "a.lowerRate=800Mb/s");

        assertEquals(2, run.status());
        assertContains(run.err(), "needs a burst");
    }

    @Test
    void aChainPromisesOnlyWhatEveryVariantAdmits() {
        assertEquals(
                List.of("Light"),
                synthesize("chain-with-a-slow-variant").json().get("endToEnd").findValuesAsText("regime"));
    }

    @Test
    void aChainMustCarryPacketsWhole() {
        assertContains(
                synthesize("chain-that-cuts-packets").json().get("reason").asText(), "packet = 1500 B");
        assertEquals(0, synthesize("chain-that-cuts-packets", "A.packet=1500B").status());
    }

    @Test
    void aModelWhoseDelayFallsWithSizeIsRefused() {
        assertContains(synthesize("falling-delay").reason("M"), "no arrival or delay may fall");
    }

    @Test
    void aStreamedPacketWaitsForTheNextWord() {
        Point point = synthesize("streaming-with-long-words")
                .contract()
                .boundaries()
                .get(0)
                .variants()
                .get(0)
                .selected()
                .points()
                .get(0);

        // The last word that can take a frame starts 40 B before the grant ends, not 16 B.
        assertFalse(point.measured()
                .orElseThrow()
                .latency()
                .exceeds(point.bound().orElseThrow().latency()));
    }

    @Test
    void aWindowThatHoldsOneFrameACycleServesIt() {
        JsonNode points = synthesize("snug-window").firstVariant().get("points");

        assertTrue(find(points, "regime", "OneFrame").get("admitted").asBoolean());
        assertFalse(find(points, "regime", "Big").get("admitted").asBoolean(), "its frame is longer than the window");
    }

    @Test
    void aRefusedRegimeTooLargeToSimulateCostsTheOthersNothing() {
        var result = synthesize("regime-beyond-the-oracle");

        assertEquals(0, result.status());
        assertTrue(find(result.firstVariant().get("points"), "regime", "Small")
                .get("admitted")
                .asBoolean());
    }

    @ParameterizedTest
    @ValueSource(strings = {"barely-wasteful", "tight-and-efficient"})
    void eachRemedyDoes(String card) {
        String[] parts = synthesize(card).reason("F").split("What would do: ", -1);

        for (String remedy : parts.length < 2
                ? new String[0]
                : parts[1].replaceFirst("\\.$", "").split(", or ", -1)) {
            assertEquals(
                    0,
                    synthesize(card, remedy.replace("require ", "A.").replaceFirst(" [<>]?= ", "="))
                            .status(),
                    remedy);
        }
        assertEquals(
                card.equals("barely-wasteful"),
                parts.length == 2,
                "no one change reconciles a tight deadline with a high efficiency");
    }

    @Test
    void aChainSaysWhatTheClientMustAddToALegsLead() {
        var result = synthesize("chain-with-a-short-lead");

        assertContains(result.json().get("reason").asText(), "the client's lead must be 500 us more");
        assertContains(result.json().at("/variants/1/candidates/0/reason").asText(), "lead >= 210 us");
        assertEquals(0, synthesize("chain-with-a-short-lead", "lead=710us").status());
    }

    private Synthesized synthesize(String name, String... overrides) {
        return Synthesized.of(card(name), out, overrides);
    }

    private static Path card(String name) {
        return Path.of("src/test/resources/cards", name + ".card");
    }
}
