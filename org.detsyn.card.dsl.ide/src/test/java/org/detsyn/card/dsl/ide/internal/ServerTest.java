package org.detsyn.card.dsl.ide.internal;

import static org.detsyn.card.dsl.ide.internal.Editor.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest extends ProtocolTestBase {
    private static final int ROUNDS = Integer.getInteger("rounds", 120);
    private static final List<String> SCRAPS = List.of(
            "",
            "{",
            "}",
            "[",
            "(",
            ")",
            "\"",
            "/*",
            "@",
            ".",
            " = ",
            " in ",
            " : ",
            "\n",
            " require ",
            " kind ",
            "5 ",
            "\ud83d\ude00");

    @Test
    void exitsWhenItsInputEnds() throws IOException {
        start(Setting.FOLDER);
        editor.open("request.card", REQUEST);
        editor.close();
        assertEquals(0, await(editor.exitStatus));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void exitsWithAStatusThatTellsWhetherItWasShutDown(boolean orderly) {
        start(Setting.FOLDER);
        if (orderly) {
            await(editor.server.shutdown());
        }
        editor.server.exit();
        assertEquals(orderly ? 0 : 1, await(editor.exitStatus));
    }

    /** An exception in the server comes back as an error, and fails the test. */
    @Test
    void answersEveryRequestOnDamagedText() {
        start(Setting.FOLDER);
        String whole = PON + CLIENT + REQUEST.substring(REQUEST.indexOf("request"))
                + "kind K : mechanism of TdmPon { optional n : list(time) = [1 ms] @assumed  require n > 0 }\n"
                + "model M for K { x = size  queue Q : Slotted { form = edge }  actuation { latest = x } }\n";
        var random = new Random(4);
        for (int round = 0; round < ROUNDS; round++) {
            int cut = random.nextInt(whole.length());
            int resume = random.nextInt(4) == 0 ? whole.length() : Math.min(whole.length(), cut + random.nextInt(12));
            String head = whole.substring(0, cut) + SCRAPS.get(random.nextInt(SCRAPS.size()));
            Tab tab = new Tab(editor, "untitled:" + round, head + whole.substring(resume));
            assertDoesNotThrow(() -> tryEverything(tab, head), tab::text);
            tab.close();
        }
    }

    private static void tryEverything(Tab tab, String head) {
        for (CompletionItem item : tab.complete(tab.at(head.length()))) {
            Range replaced = item.getTextEdit().getLeft().getRange();
            assertEquals(replaced.getStart().getLine(), replaced.getEnd().getLine());
        }
        tab.hover(head + "|");
        tab.definitions(head + "|");
        tab.references(head + "|", true);
        tab.fixes(new Range(tab.at(0), tab.at(tab.text().length())));
        tab.symbols().forEach(symbol -> assertContains(tab.text(symbol.getSelectionRange()), symbol.getName()));
        tab.colours();
        tab.format();
        tab.problems();
    }
}
