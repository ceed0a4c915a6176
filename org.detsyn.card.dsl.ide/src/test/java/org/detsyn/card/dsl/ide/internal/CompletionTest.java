package org.detsyn.card.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Units;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest extends ProtocolTestBase {
    @EverySetting
    void offersTheMissingFactsFirstWithTheirDocs(Setting setting) {
        start(setting);
        Tab tab = editor.open("pon.card", PON.replace("fecData       = 216 B  @standard", "fec"));
        List<String> labels = tab.labels("  fec|\n");
        assertEquals("fecData", labels.get(0));
        assertContains(labels, "framePeriod", "clockError", "registration", "element", "mechanism : FixedAllocation");
        assertTrue(
                Collections.disjoint(labels, List.of("fecCodeword", "lineRate", "reach", "mechanism : Fifo", "size")));
        CompletionItem item = tab.item("  fec|\n", "fecData");
        assertEquals("size, required", item.getDetail());
        assertContains(item.getDocumentation().getRight().getValue(), "The data in one codeword");
        assertEquals("fec", tab.text(item.getTextEdit().getLeft().getRange()));
        assertContains(item.getTextEdit().getLeft().getNewText(), "fecData = $1  @${");
        assertEquals("processing", tab.labels("1 MB  @assumed |}").get(0));
    }

    @EverySetting
    void offersOnlyUnitsOfTheRightDimension(Setting setting) {
        start(setting);
        Tab radio = editor.open("radio.card", CLIENT);
        assertEquals(Units.of(Dimension.SIZE), radio.labels("5 |kB"));
        assertEquals(List.of("s", "ms", "us", "ns"), radio.labels("<= 100 u|s"));
        Tab request = editor.open("request.card", REQUEST.replace("5 km", "5 "));
        assertEquals(List.of("m", "km"), request.labels("= 5 |"));
        Tab pon = editor.open("pon.card", PON.replace("10 Gb/s ", "10Gb/ "));
        pon.accept("10Gb/|", "Mb/s");
        assertContains(pon.text(), "lineRate = 10Mb/s  @standard");
        assertEquals("@standard", pon.labels("grantsPerFrame = 4 |").get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "gaps = [1 ms, 2 ; ms", "gaps = [repeat(3, 2.5 ; ms", "size = symbol * 8 ; Gb/s",
                        "jitter = 1 kB / 2 ; Gb/s",
                "size in 1 B .. 2 ; kB", "size = max(1 B, 2 * (3 ; kB", "free = symbol + 1 ; ms",
                        "require throughput >= 1 ; Gb/s",
                "jitter = 5 us/km * 3 ; km"
            })
    void worksOutTheDimensionWithinAnExpression(String typed, String unit) {
        start(Setting.FOLDER);
        Tab tab = editor.open("a.card", "client C {\n  symbol = 1 us\n  regime R {\n    " + typed + " \n  }\n}\n");
        assertEquals(Units.of(Units.find(unit).orElseThrow().dimension()), tab.labels(typed + " |"));
    }

    @EverySetting
    void offersTagsKindsAndValues(Setting setting) {
        start(setting);
        Tab tab = editor.open("pon.card", PON);
        assertEquals(List.of("standard", "vendor", "measured", "assumed"), tab.labels("248 B  @|"));
        assertEquals(List.of("TdmPon", "NrBridge", "SwitchedEthernet"), tab.labels("Access : |Tdm"));
        assertEquals(List.of("FixedAllocation", "ReportedAllocation"), tab.labels("Fixed : Fix|ed"));
        assertEquals(List.of("gated", "streaming"), tab.labels("= |gated").subList(0, 2));
        assertContains(tab.labels("delay = reach * |"), "fibreDelay", "lineRate", "onu.buffer", "max");
        assertEquals(List.of(), tab.labels("A small |PON"));
        assertEquals(List.of(), tab.labels("\"X|GS\""));
    }

    @EverySetting
    void offersElementsWhereTheyFit(Setting setting) {
        start(setting);
        Tab pon = editor.open("other.card", PON.replace("at onu", "at onu, "));
        assertEquals(List.of("onu", "olt"), pon.labels("at |"));
        assertEquals(List.of("olt"), pon.labels("at onu, |"));
        Tab request = editor.open("request.card", REQUEST.replace("to olt", "to olt\n    then Access from olt to "));
        assertContains(request.labels("carry |"), "Radio");
        assertEquals(List.of("over"), request.labels("Radio |"));
        assertEquals(List.of("Access"), request.labels("then |"));
        assertEquals(List.of("onu", "olt"), request.labels("from |"));
        assertEquals(List.of("olt", "onu"), request.labels("onu to |"));
        assertEquals(List.of("olt"), request.labels("olt to |"));
    }

    @EverySetting
    void offersImportPaths(Setting setting) {
        start(setting);
        editor.save("lib/my carrier.card", PON);
        editor.save("notes.txt", "");
        Tab tab = editor.open("request.card", "import \"\nimport \"lib/m\"\n");
        assertEquals(List.of("lib/", "pon.card", "radio.card"), tab.labels("import \"|"));
        tab.accept("lib/m|", "my carrier.card");
        assertContains(tab.text(), "import \"lib/my carrier.card\"");
    }

    @EverySetting
    void offersParametersRequirementsAndModelParts(Setting setting) {
        start(setting);
        Tab request = editor.open("request.card", REQUEST.replace("reach = 5 km", "r"));
        assertEquals(List.of("reach", "minEfficiency", "relayDelay"), request.labels("  r|"));
        Tab radio = editor.open("other.card", CLIENT.replace("100 us", "100 us\n    require "));
        assertEquals(List.of("jitter", "throughput", "loss"), radio.labels("us\n    require |"));
        Tab model = editor.open("model.card", """
                import "pon.card"
                model Mine for Access.Fixed {
                  queue Q : Slotted { form = edge  grant = gr }
                  setting
                  // more
                }
                model Any for Fifo { x =  }
                """.replace("setting", "setting "));
        assertContains(model.labels("for |Access"), "Access.Fixed", "TimeAwareGates");
        assertEquals(List.of("Slotted", "Shared"), model.labels("Q : |"));
        assertContains(model.labels("= gr|"), "grantsPerFrame", "size", "lineRate", "buffer");
        assertEquals(List.of("assuredRate"), model.labels("setting |"));
        assertContains(model.labels("|  // more"), "queue : Slotted", "delay", "actuation", "occupancy");
        assertContains(model.labels("x = |"), "frameOverhead", "packet");
    }

    @Test
    void staysQuietWhenASlashMayStartAComment() {
        start(Setting.FOLDER);
        Tab tab = editor.open("a.card", "client C {\n  lead = 1 ms /\n}");
        var slash = new CompletionContext(CompletionTriggerKind.TriggerCharacter, "/");
        var answer =
                editor.server.getTextDocumentService().completion(new CompletionParams(tab.id, tab.at("/|"), slash));
        assertEquals(List.of(), Editor.await(answer).getLeft());
    }

    @Test
    void completesKinds() {
        start(Setting.FOLDER);
        Tab tab = editor.open(
                "kind.card", "kind Poll : mechanism of  {\n  cycle : time = 1 \n  slots : \n  require c\n}\n");
        assertContains(tab.labels("Poll : |"), "carrier", "FixedAllocation");
        assertContains(tab.labels("of |"), "TdmPon");
        assertEquals(Units.of(Dimension.TIME), tab.labels("= 1 |"));
        assertContains(tab.labels("slots : |"), "count", "list");
    }

    @EverySettingButHalfTyped
    void snippetsMakeACorrectCardFromAnEmptyFile(Setting setting) {
        start(setting, false);
        for (String kind : List.of("TdmPon", "NrBridge", "SwitchedEthernet")) {
            Tab tab = editor.open(kind + ".card", "");
            for (String snippet :
                    List.of("carrier : " + kind, kind.equals("TdmPon") ? "client with lead" : "client", "request")) {
                tab.apply(List.of(new TextEdit(new org.eclipse.lsp4j.Range(tab.at(0), tab.at(0)), "\n\n")));
                tab.accept("|", snippet);
            }
            assertContains(tab.text(), "carry Sender over Network from ingress to egress");
            assertEquals(List.of(), tab.problems(), tab.text());
        }
    }
}
