package org.detsyn.card.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;

class NavigationTest extends ProtocolTestBase {
    @EverySetting
    void hoverGivesEachVariantsValueAndItsProvenance(Setting setting) {
        start(setting);
        Tab tab = editor.open("pon.card", PON);
        String hover = tab.hover("max(burst|Time");
        assertContains(hover, "burstTime : time", "Slow: **25.6 ns**", "Fast: **10.24 ns**");
        assertContains(
                hover, "lineRate @standard(\"XGS\")", "lineRate @vendor", "burstOverhead @assumed(\"a \\*guess\\*\")");
        assertEquals(hover, tab.hover("burst|Time     ="));
        assertContains(tab.hover("{ de|lay"), "0 s at the least reach, 50 us at the greatest", "its kind's default");
        assertContains(tab.hover("* fibre|Delay"), "time / length", "5 us/km", "The propagation time");
        assertContains(tab.hover("assured|Rate"), "Fast: **0 b/s .. 25 Gb/s**");
        assertContains(tab.hover("Tdm|Pon"), "passive optical network", "lineRate : rate (required)");
        assertContains(tab.hover("m|ax("), "The greatest");
        assertContains(tab.hover("1 M|B"), "MB is a unit of size");
        assertEquals("", tab.hover("sm|all"));
        Tab request = editor.open("request.card", REQUEST);
        assertContains(request.hover("Acc|ess"), "carrier Access : TdmPon", "A small PON.");
        assertContains(editor.open("radio.card", CLIENT).hover("late|ncy"), "require latency : time", "**100 us**");
    }

    @EverySetting
    void definitionLeadsToEachVariantAnImportAndTheLibrary(Setting setting) throws IOException {
        start(setting);
        Tab request = editor.open("request.card", REQUEST);
        assertEquals(List.of("pon.card:15 olt"), show(request.definitions("to o|lt")));
        assertEquals(List.of("pon.card:11 reach"), show(request.definitions("rea|ch")));
        assertEquals(List.of("radio.card:1 "), show(request.definitions("\"ra|dio")));
        Tab pon = editor.open("pon.card", PON);
        assertEquals(List.of("pon.card:3 lineRate", "pon.card:4 lineRate"), show(pon.definitions(".. line|Rate")));
        assertEquals(List.of("pon.card:13 onu"), show(pon.definitions("o|nu.buffer")));

        Location kind = pon.definitions("Tdm|Pon").get(0);
        Tab library = new Tab(editor, kind.getUri(), Files.readString(Path.of(URI.create(kind.getUri()))));
        assertEquals("TdmPon", library.text(kind.getRange()));
        assertEquals("fecData", library.text(pon.definitions("fec|Data").get(0).getRange()));
        assertEquals(List.of(), library.problems());
        assertContains(library.hover("  line|Rate : rate"), "upstream line rate");
    }

    @EverySetting
    void referencesReachFilesThatAreNotOpen(Setting setting) {
        start(setting);
        Tab pon = editor.open("pon.card", PON);
        assertEquals(
                List.of("pon.card:15 onu", "pon.card:17 onu", "request.card:5 onu"),
                show(pon.references("element o|nu", false)));
        assertEquals(
                List.of("pon.card:11 reach", "pon.card:14 reach", "request.card:6 reach"),
                show(pon.references("= re|ach", true)));
    }

    @Test
    void referencesSearchSubfoldersButNotBuildFolders() {
        start(Setting.FOLDER);
        String use = "import \"../radio.card\" request Other { carry Radio over X from a to b }";
        Stream.of("deep/a.card", "target/b.card", "node_modules/c.card", ".git/d.card")
                .forEach(name -> editor.save(name, use));
        assertEquals(
                List.of("a.card:1 Radio", "request.card:5 Radio"),
                show(editor.open("radio.card", CLIENT).references("Ra|dio", false)));
    }

    @EverySettingButHalfTyped
    void renameChangesEveryUse(Setting setting) {
        start(setting);
        Tab request = editor.open("request.card", REQUEST);
        Tab pon = editor.open("pon.card", PON);
        Map<String, List<TextEdit>> edits = request.rename("from o|nu", "terminal");
        pon.apply(edits.get(pon.uri));
        request.apply(edits.get(request.uri));
        pon.apply(pon.rename("burst|Time", "t\u00e9te").get(pon.uri));
        assertEquals(setting.saved(PON.replace("onu", "terminal").replace("burstTime", "t\u00e9te")), pon.text());
        assertEquals(setting.saved(REQUEST.replace("onu", "terminal")), request.text());
        assertEquals(List.of(), request.problems());
    }

    @Test
    void renameFollowsAFactOfTheUsersOwnKind() {
        start(Setting.FOLDER);
        String card = """
                kind Ring : carrier { turn : time  require turn > 0 }
                carrier R : Ring { turn = 1 ms @assumed  element a {}  mechanism M at a {} }
                model M for R.M { delay D { most = turn } }
                """;
        Tab tab = editor.open("ring.card", card);
        tab.apply(tab.rename("most = tu|rn", "lap").get(tab.uri));
        tab.apply(tab.rename("carrier |R :", "Loop").get(tab.uri));
        assertEquals(card.replace("turn", "lap").replaceAll("\\bR\\b", "Loop"), tab.text());
    }

    @Test
    void renameRefusesToChangeTheMeaning() {
        start(Setting.FOLDER);
        Tab pon = editor.open("pon.card", PON);
        assertContains(refusal(pon, "fec|Data", "data"), "the kind library names it");
        assertContains(refusal(pon, "burst|Time", "responseTime"), "would change what the Card means");
        assertContains(refusal(pon, "element o|nu", "olt"), "would change what the Card means");
        assertContains(refusal(pon, "burst|Time", "two words"), "is not a name");
        assertContains(refusal(pon, "= gat|ed", "x"), "Only a fact");
        pon.replace("max(burstTime", "max(unknown, burstTime");
        assertContains(refusal(pon, "burst|Time", "x"), "Mend the error near", "pon.card:15");
    }

    @Test
    void renameWaitsForAHalfTypedFile() {
        start(Setting.HALF_TYPED);
        assertContains(refusal(editor.open("radio.card", CLIENT), "sym|bol", "x"), "Mend the error near");
    }

    private static String refusal(Tab tab, String place, String name) {
        return assertThrows(ResponseErrorException.class, () -> tab.rename(place, name))
                .getMessage();
    }

    @EverySetting
    void outlineAndFoldsFollowTheBlocks(Setting setting) {
        start(setting);
        Tab tab = editor.open("radio.card", CLIENT + "/* two\n lines */\nkind K : link {\n  loss : ratio\n}\n");
        assertEquals(
                "Radio(symbol Up(size gaps require latency))",
                show(tab.symbols().get(0)));
        assertEquals("K(loss)", show(tab.symbols().get(1)));
        assertEquals(
                List.of("0-6", "2-5", "8-9", "10-11"),
                tab.folds().stream()
                        .map(fold -> fold.getStartLine() + "-" + fold.getEndLine())
                        .toList());
    }

    @EverySetting
    void coloursTellNamesApart(Setting setting) {
        start(setting);
        List<String> colours =
                editor.open("pon.card", PON + "/* a\nb */ client state {}").colours();
        assertContains(
                colours,
                "carrier keyword",
                "Access class",
                "TdmPon type",
                "lineRate property",
                "Gb/s number",
                "standard decorator");
        assertContains(
                colours,
                "\"XGS\" string",
                "gated enumMember",
                "max function",
                "delay property",
                "state class",
                "b */ comment");
        assertEquals(2, Collections.frequency(colours, "reach parameter"));
    }

    private static String show(DocumentSymbol symbol) {
        String children =
                symbol.getChildren().stream().map(NavigationTest::show).collect(Collectors.joining(" "));
        return symbol.getName() + (children.isEmpty() ? "" : "(" + children + ")");
    }

    /** By what the saved file has there. */
    private static List<String> show(List<? extends Location> locations) {
        return locations.stream()
                .map(location -> {
                    Path path = Path.of(URI.create(location.getUri()));
                    var range = location.getRange();
                    String line = TextFiles.read(path, Limits.FILE_BYTES)
                            .lines()
                            .toList()
                            .get(range.getStart().getLine());
                    return path.getFileName() + ":" + (range.getStart().getLine() + 1) + " "
                            + line.substring(
                                    range.getStart().getCharacter(),
                                    range.getEnd().getCharacter());
                })
                .toList();
    }
}
