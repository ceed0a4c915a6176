package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.detsyn.kernel.internal.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RealInputTest {
    private final String card =
            read(BRIDGE).replace("200 us", "200 \u00b5s").replace("uplink queue", "file d\u2019attente");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingGivesTheSameValues(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + card).getBytes(Charset.forName(charset));
        Path file = Files.write(folder.resolve("a card.card"), bytes);
        assertEquals(values(request(card)), values(request(file)));
        assertArrayEquals(bytes, TextFiles.decode(file, Limits.FILE_BYTES).encode(card));
    }

    static Stream<UnaryOperator<String>> retypings() {
        return Stream.of(
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> text.replace("  ", "\t").strip(),
                text -> text.replace('\u00b5', '\u03bc'),
                text -> text.replace(" bursts", "\u00a0bursts")
                        .replace(" ms", "\u00a0ms")
                        .replace(" B", "\u2009B")
                        .replace(" kHz", "\u202fkHz"),
                text -> text.replace(" ms", "ms").replace("64 kB", "64e3 bytes"),
                text -> text.replaceAll("\"(.*?)\"", "\u201c$1\u201d"),
                text -> text.replaceAll("\"(.*?)\"", "\u201e$1\u201c"));
    }

    @ParameterizedTest
    @MethodSource("retypings")
    void anyTypingGivesTheSameValues(UnaryOperator<String> retype) {
        assertEquals(values(request(card)), values(request(retype.apply(card))));
        assertEquals(
                request(card).client().doc(),
                request(retype.apply(card)).client().doc());
    }

    @Test
    void namesMayBeInAnyScriptAndEitherNormalForm() {
        Request request = request(card.replace("client ProductionLine", "client Cha\u00eene")
                .replace("carry ProductionLine", "carry Chai\u0302ne")
                .replace("FactoryCell", "\u5de5\u5834")
                .replace("upf", "\u0448\u043b\u044e\u0437"));
        assertEquals("Cha\u00eene", request.client().name());
        assertEquals("\u5de5\u5834", variant(request).name());
    }

    @Test
    void anotherCodePageOrAMixtureIsRefusedWithItsLine() throws IOException {
        byte[] cyrillic = "\n// \u0448\u043b\u044e\u0437".getBytes(Charset.forName("windows-1251"));
        byte[] mixed = "// \u00e9\n// \u00c2\u00b5s".getBytes(StandardCharsets.ISO_8859_1);
        for (byte[] bytes : List.of(cyrillic, mixed)) {
            Path file = Files.write(folder.resolve("a.card"), bytes);
            assertTrue(assertThrows(BadInputException.class, () -> Cards.load(file))
                    .getMessage()
                    .contains("line 2"));
        }
    }

    @Test
    void aCutOffEncodingIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("a.card"), new byte[] {(byte) 0xff, (byte) 0xfe, 'a', 0, 'b'});
        assertTrue(assertThrows(BadInputException.class, () -> Cards.load(file))
                .getMessage()
                .contains("damaged"));
    }

    @Test
    void aLargeFileIsRefusedUnread() throws IOException {
        Path file = Files.writeString(folder.resolve("a.card"), " ".repeat(Limits.FILE_BYTES + 1));
        assertTrue(assertThrows(BadInputException.class, () -> Cards.load(file))
                .getMessage()
                .contains("limit"));
    }
}
