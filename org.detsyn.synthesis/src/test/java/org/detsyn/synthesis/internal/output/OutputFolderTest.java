package org.detsyn.synthesis.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.synthesis.internal.Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path root;

    @Test
    void replacesItsOwnFilesAndKeepsEveryOther() throws IOException {
        new OutputFolder(root, Map.of("a", "1", "old/b", "2", "edited", "3")).write();
        Files.writeString(root.resolve("mine"), "user");
        Files.writeString(root.resolve("edited"), "user");

        new OutputFolder(root, Map.of("a", "4")).write();

        var found = contents();
        found.remove(Manifest.FILE_NAME);
        assertEquals(Map.of("a", "4", "mine", "user", "edited", "user"), found);
    }

    @Test
    void refusesToOverwriteAnEditedFileAndChangesNothing() throws IOException {
        new OutputFolder(root, Map.of("a", "1", "b", "2")).write();
        Files.writeString(root.resolve("b"), "user");
        var before = contents();

        var refusal = assertThrows(BadInputException.class, new OutputFolder(root, Map.of("a", "3", "b", "4"))::write);

        assertTrue(refusal.getMessage().contains("edited"));
        assertEquals(before, contents());
    }

    @Test
    void aFailureInOneFolderLeavesAllAsTheyWere() throws IOException {
        new OutputFolder(root, Map.of("a", "1")).write();
        Files.writeString(root.resolve("blocked"), "user");
        var before = contents();
        var outputs = List.of(
                new OutputFolder(root, Map.of("a", "2", "new/deep/b", "3")),
                new OutputFolder(root.resolve("blocked"), Map.of("c", "4")));

        assertThrows(BadInputException.class, () -> OutputFolder.writeAll(outputs));

        assertEquals(before, contents());
    }

    @Test
    void aFailedRenameUndoesTheEarlierOnes() throws IOException {
        Files.writeString(root.resolve("a"), "old");
        try (var transaction = new FileTransaction()) {
            transaction.write(root.resolve("a"), "new");
            transaction.write(root.resolve("x".repeat(5000)), "a name too long for any file system");
            assertThrows(IOException.class, transaction::commit);
        }
        assertEquals(Map.of("a", "old"), contents());
    }

    @Test
    void aManifestCannotReachOutsideItsFolder() throws IOException {
        Path out = Files.createDirectory(root.resolve("out"));
        Files.writeString(root.resolve("outside"), "user");
        Files.writeString(out.resolve(Manifest.FILE_NAME), Digest.of("user") + "  ../outside\n");

        new OutputFolder(out, Map.of("a", "1")).write();

        assertEquals("user", Files.readString(root.resolve("outside")));
        assertFalse(Files.readString(out.resolve(Manifest.FILE_NAME)).contains("outside"));
    }

    private Map<String, String> contents() throws IOException {
        var found = new TreeMap<String, String>();
        try (var paths = Files.walk(root)) {
            for (Path path : paths.skip(1).toList()) {
                found.put(
                        root.relativize(path).toString(), Files.isDirectory(path) ? "folder" : Files.readString(path));
            }
        }
        return found;
    }
}
