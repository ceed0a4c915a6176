package org.detsyn.card.dsl.internal.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.detsyn.kernel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/** Follows imports. A Card may come from anyone, so it can import only {@code .card} files, by relative path. */
public final class Importer {
    private final Reporter reporter;
    private final Function<Path, Optional<String>> unsaved;
    private final List<FileSyntax> files = new ArrayList<>();
    private final Map<Source, Name> routes = new HashMap<>();
    private final Set<Path> seen = new HashSet<>();
    private final Set<Path> importing = new HashSet<>();
    private long characters;

    /** @param unsaved an editor's text for a file, which then counts instead of what is on disk */
    public Importer(Reporter reporter, Function<Path, Optional<String>> unsaved) {
        this.reporter = reporter;
        this.unsaved = unsaved;
    }

    /** Adds the root and all that it imports. Without a path it can import nothing. */
    public void addRoot(FileSyntax root, Optional<Path> path) {
        files.add(root);
        characters = root.source().text().length();
        if (path.isPresent()) {
            follow(root, path.get(), null);
        } else {
            root.imports()
                    .forEach(line -> reporter.report(
                            Code.BAD_IMPORT,
                            line.position(),
                            "this text is not in a file, so it cannot import one; save it first"));
        }
    }

    /** The root first. */
    public List<FileSyntax> files() {
        return List.copyOf(files);
    }

    /** For each imported source, the import of the root that leads to it. */
    public Map<Source, Name> routes() {
        return Map.copyOf(routes);
    }

    private void follow(FileSyntax file, Path path, @Nullable Name route) {
        Path identity = identity(path);
        seen.add(identity);
        importing.add(identity);
        for (Name line : file.imports()) {
            try {
                add(line, resolve(path, line.text()), route == null ? line : route);
            } catch (BadInputException e) {
                reporter.report(Code.BAD_IMPORT, line.position(), String.valueOf(e.getMessage()));
            }
        }
        importing.remove(identity);
    }

    private void add(Name line, Path path, Name route) {
        Path identity = identity(path);
        if (importing.contains(identity)) {
            reporter.report(
                    Code.IMPORT_CYCLE, line.position(), path + " imports this file in turn; remove one of the imports");
        } else if (!seen.contains(identity)) {
            if (files.size() > Limits.IMPORTS) {
                throw reporter.stop(line.position(), "more than " + Limits.IMPORTS + " files are imported; merge some");
            }
            String text = unsaved.apply(path).orElseGet(() -> read(path));
            characters += text.length();
            if (characters > Limits.FILE_BYTES) {
                throw reporter.stop(
                        line.position(),
                        "this Card and its imports hold more than " + Limits.FILE_BYTES + " characters; import less");
            }
            FileSyntax file = Parsing.file(new Source(path.toString(), text));
            files.add(file);
            routes.put(file.source(), route);
            reporter.use(line.position(), file.source().at(0, 0));
            follow(file, path, route);
        }
    }

    private static Path resolve(Path importer, String written) {
        String relative = written.replace('\\', '/');
        if (relative.startsWith("/") || relative.contains(":")) {
            throw new BadInputException(
                    "'" + written + "' is not a relative path; give the path from this file's folder");
        } else if (!relative.toLowerCase(Locale.ROOT).endsWith(".card")) {
            throw new BadInputException("'" + written + "' is not a Card; name a file that ends in .card");
        }
        try {
            return importer.resolveSibling(relative).normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException("'" + written + "' is not a file name on this system: " + e.getReason(), e);
        }
    }

    /** Opening a pipe or a device could wait for ever. */
    private static String read(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw new BadInputException(path + " is not an ordinary file");
        }
        return TextFiles.read(path, Limits.FILE_BYTES);
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }
}
