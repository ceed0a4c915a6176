package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void areRelativeToTheImporterAndLoadedOnce() throws IOException {
        write("our parts/client.card", CLIENT);
        write("our parts/carrier.card", "import \"client.card\"" + CARRIER);
        Path file = write("main.card", """
                import "our parts\\carrier.card"  import "./our parts/client.card"
                request Q { carry C over N from a to b  reach = 1 km }""");
        assertEquals("C", request(file).client().name());
    }

    @Test
    void aCycleIsReported() throws IOException {
        write("b.card", "import \"a.card\"");
        List<Diagnostic> found =
                Cards.load(write("a.card", "import \"b.card\"")).diagnostics();
        assertEquals(
                List.of(Code.IMPORT_CYCLE.id()),
                found.stream().map(Diagnostic::code).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "none.card, does not exist",
        "sub.card, is a folder",
        "binary.card, not a text file",
        "notes.txt, ends in .card",
        "/a.card, not a relative path",
        "file:a.card, not a relative path"
    })
    void aBadImportIsTheOnlyError(String path, String message) throws IOException {
        write("sub.card/a.card", "");
        write("binary.card", "PK\3\4 zip");
        write("notes.txt", "");
        List<Diagnostic> found = Cards.load(
                        write("a.card", "import \"" + path + "\" request Q { carry C over N from a to b }"))
                .diagnostics();
        assertEquals(
                List.of(Code.BAD_IMPORT.id()),
                found.stream().map(Diagnostic::code).toList());
        assertTrue(found.get(0).message().contains(message), found.get(0).message());
    }

    @Test
    void tooManyAreRefused() throws IOException {
        for (int i = 0; i <= Limits.IMPORTS + 1; i++) {
            write(i + ".card", "import \"" + (i + 1) + ".card\"");
        }
        assertEquals(
                Code.LIMIT.id(),
                Cards.load(folder.resolve("0.card")).diagnostics().get(0).code());
    }
}
