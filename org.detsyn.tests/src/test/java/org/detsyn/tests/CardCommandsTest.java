package org.detsyn.tests;

import static org.detsyn.tests.Run.EXAMPLES;
import static org.detsyn.tests.Run.detsyn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check}, {@code format} and {@code declare}. */
class CardCommandsTest {
    @TempDir
    Path folder;

    @Test
    void everyExampleIsCleanAndFormatted() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            for (Path card :
                    files.filter(file -> file.toString().endsWith(".card")).toList()) {
                Run check = detsyn("check", card);
                assertEquals(0, check.status(), check.err());
                assertEquals(new Run(0, "", ""), detsyn("format", "--check", card));
            }
        }
    }

    @Test
    void checkShowsTheFaultOnStandardError() throws IOException {
        Path card = Files.writeString(folder.resolve("a.card"), "client C {\n  lead = 4\n  spacing = 1 ms\n}");
        Run run = detsyn("check", card);
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().startsWith(card + ":2:10: error: "), run.err());
    }

    @Test
    void checkAsJsonGoesOnAfterAFileThatCannotBeRead() throws IOException {
        Path card =
                Files.writeString(folder.resolve("a.card"), "carrier N {\n  element a { procesing = 1 us @vendor }\n}");
        Run run = detsyn("check", "--json", folder.resolve("none.card"), card);
        JsonNode problems = new ObjectMapper().readTree(run.out());

        assertEquals(2, run.status());
        assertEquals(List.of("unreadable-file", "suspect-fact"), problems.findValuesAsText("code"));
        assertEquals(
                List.of("warning", "2", "15", "9"),
                Stream.of("severity", "line", "column", "length")
                        .map(field -> problems.get(1).get(field).asText())
                        .toList());
        assertEquals(0, detsyn("check", card).status());
    }

    @Test
    void formatKeepsTheEncodingAndCheckChangesNothing() throws IOException {
        String messy = "\ufeffclient C{lead=4\u00b5s}\r\n";
        Path card = Files.writeString(folder.resolve("a.card"), messy, StandardCharsets.UTF_16LE);
        assertEquals(1, detsyn("format", "--check", card).status());
        assertEquals(messy, Files.readString(card, StandardCharsets.UTF_16LE));
        assertEquals(0, detsyn("format", card).status());
        assertEquals("\ufeffclient C { lead = 4 \u00b5s }\r\n", Files.readString(card, StandardCharsets.UTF_16LE));
    }

    @Test
    void formatLeavesAFileThatDoesNotParse() throws IOException {
        Path card = Files.writeString(folder.resolve("a.card"), "client   C {");
        assertEquals(2, detsyn("format", card).status());
        assertEquals("client   C {", Files.readString(card));
    }

    @Test
    void declareGivesACardWithoutTheState() throws IOException {
        Run run = detsyn("declare", EXAMPLES.resolve("fronthaul/request.card"));
        assertTrue(run.out().contains("regime Uplink"), run.out());
        assertFalse(run.out().contains("prbs"));
        assertEquals(
                0,
                detsyn("check", Files.writeString(folder.resolve("declared.card"), run.out()))
                        .status());
    }

    @Test
    void declareNeverHandsOverSeveralClientsAtOnce() throws IOException {
        Path card = Files.writeString(folder.resolve("a.card"), "client A { } client B { }");
        assertEquals(2, detsyn("declare", card).status());
        assertEquals("client B {\n}\n", detsyn("declare", card, "--client", "B").out());
    }
}
