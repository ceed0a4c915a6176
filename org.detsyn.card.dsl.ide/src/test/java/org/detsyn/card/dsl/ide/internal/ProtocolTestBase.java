package org.detsyn.card.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts a server for each test, and has the Cards that most of them use. */
abstract class ProtocolTestBase {
    static final String PON = """
            /** A small PON. */
            carrier Access : TdmPon {
              variant Slow { lineRate = 10 Gb/s  @standard("XGS") }
              variant Fast { lineRate = 25 Gb/s  @vendor }

              burstOverhead = 32 B  @assumed("a *guess*")
              fecCodeword   = 248 B  @standard
              fecData       = 216 B  @standard
              burstFill     = gated  @assumed
              burstTime     = burstOverhead / lineRate
              registration reach in 0 km .. 10 km  @vendor

              element onu { buffer = 1 MB  @assumed }
              link fibre { delay = reach * fibreDelay }
              element olt { processing = max(burstTime, onu.buffer / lineRate / 1000)  @vendor }

              mechanism Fixed : FixedAllocation at onu {
                grantsPerFrame = 4  @vendor
                control assuredRate in 0 Gb/s .. lineRate  @vendor
              }
            }
            """;

    static final String CLIENT = """
            client Radio {
              symbol = 50 us
              regime Up {
                size = 5 kB
                gaps = [symbol, symbol]
                require latency <= 100 us
              }
            }
            """;

    static final String REQUEST = """
            import "pon.card"
            import "radio.card"

            request Haul {
              carry Radio over Access from onu to olt
              reach = 5 km
            }
            """;

    static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();

    @TempDir
    Path temporary;

    Editor editor;

    void start(Setting setting) {
        start(setting, true);
    }

    /** With the three Cards saved and none open. */
    void start(Setting setting, boolean capable) {
        try {
            editor = new Editor(temporary, setting, capable);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        editor.save("pon.card", PON);
        editor.save("radio.card", CLIENT);
        editor.save("request.card", REQUEST);
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    Tab openExample(String name) throws IOException {
        Path path = EXAMPLES.resolve(name);
        return new Tab(editor, path.toUri().toString(), Files.readString(path));
    }

    static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "no '" + part + "' in:\n" + text);
        }
    }

    static void assertContains(Collection<String> items, String... wanted) {
        for (String item : wanted) {
            assertTrue(items.contains(item), () -> "no '" + item + "' in:\n" + String.join("\n", items));
        }
    }
}
