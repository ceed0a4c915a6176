package org.detsyn.card.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.text.Limits;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest extends ProtocolTestBase {
    @EverySettingButHalfTyped
    void followTheTyping(Setting setting) {
        start(setting);
        Tab tab = editor.open("radio.card", CLIENT);
        assertEquals(List.of(), tab.problems());
        tab.replace("5 kB", "5 \u00b5s");
        assertEquals(List.of("wrong-dimension 5 \u00b5s"), tab.problems());
        tab.replace("5 \u00b5s", "6 kB");
        assertEquals(List.of(), tab.problems());
    }

    @EverySetting
    void areThoseOfCheck(Setting setting) throws IOException {
        start(setting);
        Tab tab = editor.open("pon.card", PON.replace("248 B  @standard", "248").replace("at onu", "at uno"));
        Path saved = Files.writeString(editor.folder.resolve("pon.card"), tab.text());
        List<String> expected = Cards.load(saved).diagnostics().stream()
                .map(problem -> problem.position().line() + ":"
                        + problem.position().column() + problem.code() + problem.message())
                .toList();
        assertFalse(expected.isEmpty());
        assertEquals(
                expected,
                tab.diagnostics().stream()
                        .map(problem -> (problem.getRange().getStart().getLine() + 1) + ":"
                                + (problem.getRange().getStart().getCharacter() + 1)
                                + problem.getCode().getLeft()
                                + problem.getMessage().getLeft())
                        .toList());
    }

    @EverySettingButHalfTyped
    void crossImportsBeforeAFileIsSaved(Setting setting) {
        start(setting);
        Tab request = editor.open("request.card", REQUEST);
        Tab radio = editor.open("radio.card", CLIENT);
        radio.replace("client Radio", "client Wireless");
        assertEquals(List.of("unknown-name Radio"), request.problems());
        radio.replace("5 kB", "5 kB +");
        assertEquals(List.of("syntax \"radio.card\""), request.problems());
        radio.close();
        assertEquals(List.of(), request.problems());
        editor.diagnostics(radio.uri, published -> published.getDiagnostics().isEmpty());
    }

    @Test
    void followFilesOnDisk() throws InterruptedException {
        start(Setting.FOLDER);
        assertEquals("workspace/didChangeWatchedFiles", editor.requests.take());
        Tab tab = editor.open("main.card", "import \"later.card\"\n");
        assertEquals(List.of("bad-import \"later.card\""), tab.problems());
        changeOnDisk("later.card", CLIENT);
        assertEquals(List.of(), tab.problems());
        changeOnDisk("later.card", CLIENT.replace("5 kB", "5"));
        assertEquals(List.of("missing-unit \"later.card\""), tab.problems());
    }

    private void changeOnDisk(String name, String text) {
        var event = new FileEvent(editor.save(name, text).toUri().toString(), FileChangeType.Changed);
        editor.server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(event)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file:///c%3A/My%20Cards/a.card",
                "file:///C:/My Cards/a.card",
                "file:/x/%zz.card",
                "untitled:Untitled-1"
            })
    void comeBackUnderTheEditorsOwnUri(String uri) {
        start(Setting.NO_FOLDER);
        assertEquals(
                List.of("missing-unit 5"), new Tab(editor, uri, "\ufeff" + CLIENT.replace("5 kB", "5")).problems());
    }

    @Test
    void refuseAHugeText() {
        start(Setting.FOLDER);
        Tab tab = editor.open("huge.card", "{".repeat(Limits.FILE_BYTES + 1));
        assertEquals(List.of("limit "), tab.problems());
        assertEquals(List.of(), tab.colours());
    }
}
