package org.detsyn.card.dsl.ide.internal.workspace;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.ide.internal.text.Token;
import org.detsyn.card.dsl.internal.text.Source;

/** Follows imports without parsing, so that a large workspace costs little. */
public final class Imports {
    private final Map<String, Scanned> scanned = new ConcurrentHashMap<>();

    private record Scanned(String text, List<String> imported) {}

    /** The file that an import names. */
    public static Optional<Path> resolve(String importer, String written) {
        try {
            return Uris.pathOfSource(importer)
                    .map(path -> path.resolveSibling(written.replace('\\', '/')).normalize());
        } catch (InvalidPathException malformed) {
            return Optional.empty();
        }
    }

    /** The Cards and folders that may follow this start of an import's path. A folder ends in a slash. */
    public static List<String> choices(String importer, String folder) {
        return resolve(importer, "./" + folder).stream()
                .flatMap(path -> Disk.entries(path).stream())
                .filter(entry -> !entry.toString().equals(importer) && (Disk.isCard(entry) || Files.isDirectory(entry)))
                .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                .toList();
    }

    /** The names of the sources that a text imports directly. */
    List<String> of(String name, String text) {
        Scanned known = scanned.get(name);
        if (known == null || !known.text().equals(text)) {
            known = new Scanned(text, text.contains("import") ? scan(new Source(name, text)) : List.of());
            scanned.put(name, known);
        }
        return known.imported();
    }

    private static List<String> scan(Source source) {
        List<Token> tokens = Token.allIn(source);
        return IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i - 1).is("import") && tokens.get(i).sort() == Token.Sort.STRING)
                .mapToObj(i -> tokens.get(i).text().replace("\\\\", "/").replaceAll("^.|.$", ""))
                .flatMap(written -> resolve(source.name(), written).stream())
                .map(Path::toString)
                .toList();
    }
}
