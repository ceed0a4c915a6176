package org.detsyn.synthesis.internal.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Writes and removals that all happen or none. Texts are staged first, so that committing is only renames. */
final class FileTransaction implements AutoCloseable {
    private interface Action {
        void run() throws IOException;
    }

    private final List<Action> changes = new ArrayList<>();
    private final Deque<Action> undo = new ArrayDeque<>();
    private final List<Path> scratch = new ArrayList<>();

    void write(Path file, String text) throws IOException {
        createFolderOf(file);
        Path staged = scratchBeside(file);
        Files.writeString(staged, text);
        remove(file);
        changes.add(() -> move(staged, file));
    }

    void remove(Path file) {
        Path kept = scratchBeside(file);
        changes.add(() -> {
            if (Files.exists(file, NOFOLLOW_LINKS)) {
                move(file, kept);
            }
        });
    }

    void commit() throws IOException {
        for (Action change : changes) {
            change.run();
        }
        undo.clear();
    }

    /** Rolls back unless committed. */
    @Override
    public void close() throws IOException {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
        deleteScratch();
    }

    private void move(Path from, Path to) throws IOException {
        Files.move(from, to, ATOMIC_MOVE);
        undo.push(() -> Files.move(to, from, ATOMIC_MOVE));
    }

    private void createFolderOf(Path path) throws IOException {
        Path folder = path.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            createFolderOf(folder);
            Files.createDirectory(folder);
            undo.push(() -> {
                deleteScratch();
                Files.delete(folder);
            });
        }
    }

    private Path scratchBeside(Path file) {
        Path name = file.resolveSibling(".detsyn-" + ProcessHandle.current().pid() + "-" + scratch.size() + ".tmp");
        scratch.add(name);
        return name;
    }

    private void deleteScratch() throws IOException {
        for (Path file : scratch) {
            Files.deleteIfExists(file);
        }
        scratch.clear();
    }
}
