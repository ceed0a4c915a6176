package org.detsyn.card.dsl.ide.internal.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.detsyn.kernel.internal.BadInputException;

/** The Cards on disk. It lists folders only when asked, and reads a file again only if it has changed. */
final class Disk {
    private static final Set<String> SKIPPED = Set.of("node_modules", "target", "build", "dist", "out");
    private static final int MOST_DEPTH = 12;
    /** The folder may be a whole home directory. */
    private static final int MOST_ENTRIES = 100_000;

    private final Map<Path, Saved> texts = new ConcurrentHashMap<>();
    private final Map<Path, List<Path>> listings = new ConcurrentHashMap<>();

    private record Saved(FileTime modified, long size, String text) {}

    /** Empty if it cannot be read as a Card. */
    Optional<String> text(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            if (!file.isRegularFile()) {
                return Optional.empty();
            }
            Saved saved = texts.get(path);
            if (saved == null || !saved.modified().equals(file.lastModifiedTime()) || saved.size() != file.size()) {
                saved = new Saved(file.lastModifiedTime(), file.size(), TextFiles.read(path, Limits.FILE_BYTES));
                texts.put(path, saved);
            }
            return Optional.of(saved.text());
        } catch (IOException | BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** Without those in hidden, build and dependency folders. */
    List<Path> cardsUnder(Path folder) {
        return listings.computeIfAbsent(folder, root -> list(root, MOST_DEPTH));
    }

    static List<Path> cardsIn(Path folder) {
        return list(folder, 1);
    }

    /** Files may have come or gone. */
    void forgetListings() {
        listings.clear();
    }

    private static List<Path> list(Path root, int depth) {
        List<Path> cards = new ArrayList<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(root));
        int entries = 0;
        while (!folders.isEmpty() && entries < MOST_ENTRIES) {
            for (Path entry : entries(folders.remove())) {
                entries++;
                String name = entry.getFileName().toString();
                if (isCard(entry)) {
                    cards.add(entry);
                } else if (entry.getNameCount() - root.getNameCount() < depth
                        && !SKIPPED.contains(name)
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    folders.add(entry);
                }
            }
        }
        return cards;
    }

    static boolean isCard(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".card");
    }

    /** Sorted, and without the hidden ones; none if the folder cannot be read. */
    static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
