package org.detsyn.tests.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.detsyn.tests.Run;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StarterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"TdmPon", "NrBridge", "SwitchedEthernet", "custom"})
    void eachStarterIsFormattedAndSynthesizesAsItIs(String kind) {
        Path card = folder.resolve("starter.card");

        assertEquals(0, Run.detsyn("init", kind, "--out", card).status());

        assertEquals("", Run.detsyn("check", card).err());
        assertEquals(0, Run.detsyn("format", "--check", card).status());
        var result = Synthesized.of(card, folder.resolve("out"));
        assertEquals(0, result.status());
        result.firstVariant()
                .get("points")
                .forEach(point -> assertTrue(point.get("admitted").asBoolean()));
    }

    @Test
    void neverOverwritesAFile() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.card"), "mine");

        assertEquals(2, Run.detsyn("init", "TdmPon", "--out", mine).status());

        assertEquals("mine", Files.readString(mine));
    }
}
