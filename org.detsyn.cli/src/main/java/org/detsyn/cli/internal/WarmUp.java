package org.detsyn.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Loads the classes that most commands need, so that the launcher can put them in a class-data archive. */
final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("detsyn");
        try {
            // A narrow range keeps it short, and still takes every step.
            Path card = Files.writeString(
                    folder.resolve("warm.card"), InitCommand.starter("TdmPon").replace(".. 40 kB", ".. 20.2 kB"));
            var ignored = new PrintWriter(Writer.nullWriter());
            Main.run(
                    ignored,
                    ignored,
                    "synthesize",
                    card.toString(),
                    "--out",
                    folder.resolve("out").toString());
        } finally {
            try (Stream<Path> written = Files.walk(folder)) {
                for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
