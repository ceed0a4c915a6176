package org.detsyn.card.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EditsTest extends ProtocolTestBase {
    @EverySettingButHalfTyped
    void fixesAddProvenanceAndMendNamesAndUnits(Setting setting) {
        start(setting);
        Tab tab = editor.open(
                "pon.card",
                PON.replace("248 B  @standard", "248 B")
                        .replace("at onu", "at onuu")
                        .replace("10 Gb/s", "10 gb/s")
                        .replace("25 Gb/s", "25 Gbs")
                        .replace("216 B", "216")
                        .replace("grantsPerFrame", "grantsPerFrme"));
        tab.fix("248|", "Add '@standard'");
        tab.fix("onu|u", "Change to 'onu'");
        assertEquals(
                Set.of("Change to 'Gb/s'", "Change to 'GB/s'"),
                tab.fixes("g|b/s").keySet());
        tab.fix("g|b/s", "Change to 'Gb/s'");
        tab.fix("G|bs", "Change to 'Gb/s'");
        tab.fix("216|", "Add 'B'");
        tab.fix("PerFr|me", "Change to 'grantsPerFrame'");
        assertEquals(setting.saved(PON), tab.text());
        assertEquals(List.of(), tab.problems());
    }

    @EverySettingButHalfTyped
    void fixesAddTheMissingFacts(Setting setting) {
        start(setting);
        Tab tab = editor.open(
                "a.card",
                "carrier Cell : NrBridge {}\ncarrier Lan : SwitchedEthernet {\n  element a : Switch { }\n}\n");
        tab.fix("Ce|ll", "Add subcarrierSpacing, slotPattern");
        tab.fix("a| : Switch ", "Add portRate");
        assertEquals(setting.saved("""
                carrier Cell : NrBridge {
                  subcarrierSpacing = external
                  slotPattern = external
                }
                carrier Lan : SwitchedEthernet {
                  element a : Switch { portRate = external }
                }
                """), tab.text());
        Tab request = editor.open("request.card", REQUEST.replace("reach = 5 km", "// near"));
        request.fix("Ha|ul", "Add 'reach = 10 km'");
        assertContains(request.text(), setting.saved("  // near\n  reach = 10 km\n}"));
    }

    @Test
    void aFaultInAnImportIsNotMendedOnTheImportLine() {
        start(Setting.FOLDER);
        editor.save("pon.card", PON.replace("248 B  @standard", "248 B"));
        Tab tab = editor.open("request.card", REQUEST);
        assertEquals(List.of("missing-provenance \"pon.card\""), tab.problems());
        assertEquals(Map.of(), tab.fixes("\"po|n"));
    }

    @EverySettingButHalfTyped
    void formattingAlignsKeepsCommentsAndSettles(Setting setting) {
        start(setting);
        Tab tab = editor.open("a.card", "client C{ // why\nlead=4 ms\n      spacing =1 ms\n}");
        tab.apply(tab.format());
        assertContains(tab.text(), "client C {", setting.saved("// why\n  lead    = 4 ms\n  spacing = 1 ms\n}\n"));
        assertEquals(List.of(), tab.format());
    }

    @Test
    void aHalfTypedFileIsLeftAsItIs() {
        start(Setting.HALF_TYPED);
        Tab tab = editor.open("a.card", "client C{lead=4}");
        assertEquals(List.of(), tab.format());
        assertEquals(Map.of(), tab.fixes("lead=4|"));
    }
}
