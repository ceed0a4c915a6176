package org.detsyn.card.dsl.ide.internal.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.detsyn.card.dsl.internal.kinds.Library;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.kernel.internal.BadInputException;

/** Read-only copies of the kind library, because not every editor can open a file inside a jar. */
final class LibraryCopies {
    private final Path cache;

    LibraryCopies(Path cache) {
        this.cache = cache.toAbsolutePath().normalize();
    }

    static Optional<FileSyntax> named(String name) {
        return Library.files().stream()
                .filter(file -> file.source().name().equals(name))
                .findFirst();
    }

    /** The name of the library source that a path is a copy of. */
    Optional<String> original(Path path) {
        return path.startsWith(cache)
                ? named(Reporter.LIBRARY + path.getFileName())
                        .map(file -> file.source().name())
                : Optional.empty();
    }

    /** Writes the copy if it is not there. Each version of a file has a folder of its own. */
    Path copy(Source source) {
        Path copy = cache.resolve("library-" + Integer.toHexString(source.text().hashCode()))
                .resolve(source.name().substring(Reporter.LIBRARY.length()));
        try {
            if (!Files.exists(copy)) {
                Path draft = Files.createTempFile(Files.createDirectories(copy.getParent()), "draft", null);
                Files.move(Files.writeString(draft, source.text()), copy, StandardCopyOption.ATOMIC_MOVE)
                        .toFile()
                        .setReadOnly();
            }
            return copy;
        } catch (IOException e) {
            throw new BadInputException(
                    "The kind library cannot be copied to " + cache + ". Set DETSYN_CACHE to a writable folder.", e);
        }
    }
}
