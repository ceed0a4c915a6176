package org.detsyn.llm.internal.chat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.junit.jupiter.api.Test;

class PrimerTest {
    @Test
    void describesEveryPartOfAModelAndShowsNoModel() {
        String primitives = Primer.primitives();
        for (String part :
                List.of("kind Slotted", "kind Shared", "kind Setting", "kind Actuation", "blockParity", "occupancy")) {
            assertTrue(primitives.contains(part), part);
        }
        assertFalse(Primer.kinds(category -> true).contains("Standard"));
        assertTrue(Primer.functions().contains("framed(size"));
    }

    @Test
    void addsWhatAKindMeansAndAbridgesItsTables() {
        String card = Cards.parse("cell.card", """
                carrier Cell : NrBridge {
                  subcarrierSpacing = 30 kHz @standard  slotPattern = "DU" @vendor
                  element ue {}  element upf {}
                  mechanism Grant : ConfiguredGrant at ue { transportBlock = 277 B @standard }
                }
                client Sender { regime Flow { size = 100 B  gaps = [1 ms] } }
                request Link { carry Sender over Cell from ue to upf }
                """, List.of()).requests().get(0).text();
        String shown = Primer.card(card);
        assertTrue(
                shown.contains("Without it every U slot has a grant") && shown.contains("(many more), 1277992 b]"),
                shown);
    }

    @Test
    void theExampleInThePromptIsAValidModel() {
        String example = Prompts.read("model").split("```", -1)[1];
        Loaded loaded = Cards.parse("example.card", example + """
                carrier Satellite {
                  slotBytes = 53 B @vendor  channelRate = 2 Mb/s @vendor  linkHeader = 4 B @vendor  burstHeader = 2 B @vendor
                  superframe = 20 ms @vendor  syncTime = 1 ms @vendor  planDelay = 300 ms @vendor
                  element a {}  element b {}
                  mechanism Reserved at a { control slots in 1 .. 16 @vendor }
                }
                client Sender { regime Flow { size = 100 B  gaps = [20 ms] } }
                request Link { carry Sender over Satellite from a to b }
                """, List.of());
        assertEquals(
                List.of(), loaded.diagnostics().stream().map(Diagnostic::render).toList());
    }

    @Test
    void theExampleOfADraftIsAValidCard() {
        String example = Prompts.read("draft").split("```", -1)[1];
        assertEquals(
                List.of(),
                Cards.parse("example.card", example, List.of()).diagnostics().stream()
                        .map(Diagnostic::render)
                        .toList());
    }
}
