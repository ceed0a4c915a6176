package org.detsyn.card.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.junit.jupiter.api.Test;

class LiveBoundsTest extends ProtocolTestBase {
    /** A grant of 100 B each millisecond sends 200 B within 2 ms, and the link adds half a millisecond. */
    private static final String SLOTS = """
            carrier Slots {
              cycle = 1 ms @assumed
              block = 100 B @assumed
              element a {}
              link air { delay = 0.5 ms @assumed }
              element b {}
              mechanism Turn at a {}
            }
            model M for Slots.Turn { queue Q : Slotted { form = edge  arrival = size  grant = block  period = cycle } }
            client Sensor { regime Scan { size = 200 B  gaps = [10 ms]  require latency <= 3 ms } }
            request Line { carry Sensor over Slots from a to b }
            """;

    @EverySettingButHalfTyped
    void showTheBoundAndWarnOfADeadlineThatIsMissed(Setting setting) {
        start(setting);
        Tab tab = editor.open("slots.card", SLOTS);
        assertEquals(
                List.of(
                        "Turn | Line \u203a 2.5 ms of 3 ms, unverified",
                        "Line | Turn 2.5 ms of 3 ms, unverified",
                        "Scan | Line \u203a Turn 2.5 ms of 3 ms, unverified"),
                tab.lenses());
        assertEquals(List.of(), tab.problems());
        tab.replace("200 B", "201 B");
        assertContains(tab.lenses(), "Line | Turn 3.5 ms, over the deadline of 3 ms, unverified");
        assertEquals(List.of("unmet-requirement latency"), tab.problems());
        assertEquals(DiagnosticSeverity.Warning, tab.diagnostics().get(0).getSeverity());
        assertContains(
                message(tab), "no mechanism of Slots serves Scan", "the bound of 3.5 ms exceeds the deadline of 3 ms");
        tab.replace("<= 3 ms", "<= 3.5 ms");
        assertEquals(List.of(), tab.problems());
    }

    @EverySettingButHalfTyped
    void reachACarrierWhoseRequestIsInAFileThatIsNotOpen(Setting setting) {
        start(setting);
        Tab pon = editor.open("pon.card", PON);
        List<String> before = pon.lenses();
        assertEquals(2, before.size());
        assertTrue(before.get(1).matches("Fixed \\| Haul . Fast: [0-9.]+ us of 100 us, unverified"), before::toString);

        Tab radio = editor.open("radio.card", CLIENT);
        radio.replace("100 us", "30 us");
        assertContains(pon.lenses().get(0), "over the deadline of 30 us");
        assertEquals(List.of("unmet-requirement latency", "unmet-requirement latency"), radio.problems());
        assertContains(editor.open("request.card", REQUEST).problems(), "unmet-requirement Access");
        assertContains(editor.requests, "refresh");
    }

    @Test
    void leaveRoomForAMechanismWithoutAModel() {
        start(Setting.FOLDER);
        Tab tab = editor.open(
                "slots.card",
                SLOTS.replace("<= 3 ms", "<= 1 ms").replace("at a {}", "at a {}  mechanism Poll at a {}"));
        assertContains(tab.lenses(), "Poll | Line \u203a no bound: it has no model, so only synthesis can judge it");
        assertContains(message(tab), "Poll may still do, which only synthesis can tell");
        tab.replace("100 B @assumed", "external");
        assertContains(tab.lenses(), "Turn | Line \u203a no bound: it needs block, which is external");
        assertEquals(List.of(), tab.problems());
    }

    @Test
    void warnOnWhicheverRequirementIsMissed() {
        start(Setting.FOLDER);
        Tab tab = editor.open("slots.card", SLOTS.replace("<= 3 ms", "<= 3 ms  require throughput >= 1 Mb/s"));
        assertEquals(List.of("unmet-requirement throughput"), tab.problems());
        tab.replace("[10 ms]", "[1 ms]");
        assertContains(tab.lenses().get(0), "no bound: the queue is unstable");
    }

    @Test
    void addUpAlongAChain() {
        start(Setting.FOLDER);
        String second = SLOTS.substring(0, SLOTS.indexOf("client")).replace("Slots", "More");
        Tab tab = editor.open("chain.card", second + SLOTS.replace("a to b", "a to b then More from a to b"));
        assertContains(
                tab.lenses(),
                "Turn | Line \u203a at best 2.5 ms of the chain's 3 ms, unverified",
                "Line | Scan: at best Slots 2.5 ms + More 2.5 ms = 5 ms, over 3 ms, before the jitter that each passes on, unverified");
        assertContains(message(tab), "the carriers share the deadline of 3 ms");
        tab.replace("<= 3 ms", "<= 6 ms");
        assertEquals(List.of(), tab.problems());
    }

    @Test
    void showNoNumberForAHalfTypedFile() {
        start(Setting.HALF_TYPED);
        List<String> lenses = editor.open("slots.card", SLOTS).lenses();
        assertEquals(3, lenses.size());
        assertContains(lenses, "Turn | no bound while request Line has errors");
    }

    @Test
    void answerForTheLastOfManyEditsAndCanBeCancelled() {
        start(Setting.FOLDER);
        Tab tab = editor.open("slots.card", SLOTS);
        for (int size = 200; size < 250; size++) {
            editor.server
                    .getTextDocumentService()
                    .codeLens(new CodeLensParams(tab.id))
                    .cancel(true);
            tab.replace("size = " + size, "size = " + (size + 1));
        }
        assertContains(tab.lenses().get(0), "3.5 ms");
    }

    @Test
    void coverEveryExample() throws IOException {
        start(Setting.NO_FOLDER);
        for (String example : List.of("bridge.card", "fronthaul/request.card", "chain/request.card")) {
            Tab tab = openExample(example);
            assertContains(tab.lenses().get(0), "unverified");
            tab.close();
        }
    }

    private static String message(Tab tab) {
        return tab.diagnostics().get(0).getMessage().getLeft();
    }
}
