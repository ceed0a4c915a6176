package org.detsyn.synthesis.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.detsyn.synthesis.internal.Digest;

/** What Detsyn wrote into a folder, in the format of {@code sha256sum}. */
record Manifest(SortedSet<String> lines) {
    static final String FILE_NAME = ".detsyn-files";

    private static final String SEPARATOR = "  ";

    static Manifest of(Map<String, String> files) {
        return new Manifest(files.entrySet().stream()
                .map(file -> Digest.of(file.getValue()) + SEPARATOR + file.getKey())
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(FILE_NAME);
        return new Manifest(new TreeSet<>(Files.isRegularFile(file) ? Files.readAllLines(file) : List.of()));
    }

    Manifest union(Manifest other) {
        var both = new TreeSet<>(lines);
        both.addAll(other.lines);
        return new Manifest(both);
    }

    Collection<String> names() {
        return lines.stream()
                .filter(line -> line.contains(SEPARATOR))
                .map(line -> line.substring(line.indexOf(SEPARATOR) + SEPARATOR.length()))
                .distinct()
                .toList();
    }

    /** Whether the file is there, inside the folder, exactly as Detsyn wrote it. */
    boolean owns(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && file.toRealPath().startsWith(folder.toRealPath())
                && lines.contains(Digest.of(Files.readAllBytes(file)) + SEPARATOR + name);
    }

    String text() {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
