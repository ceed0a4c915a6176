package org.detsyn.card.dsl.internal.kinds;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;

/** The bundled kinds and standard models, parsed once. */
public final class Library {
    private static final List<FileSyntax> FILES = Stream.of("core", "pon", "nr", "ethernet", "primitives")
            .map(Library::read)
            .toList();

    private Library() {}

    public static List<FileSyntax> files() {
        return FILES;
    }

    private static FileSyntax read(String name) {
        String file = name + ".card";
        try (InputStream in = Library.class.getResourceAsStream("/org/detsyn/card/dsl/library/" + file)) {
            String text = new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
            return Parsing.file(new Source(Reporter.LIBRARY + file, text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
