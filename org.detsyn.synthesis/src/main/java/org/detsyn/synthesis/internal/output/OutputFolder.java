package org.detsyn.synthesis.internal.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.BadInputException;

/**
 * Files to write under one folder, by relative path. Writing replaces what Detsyn wrote there before, and never touches
 * a file that it did not write or that was edited since.
 */
public record OutputFolder(Path folder, Map<String, String> files) {
    private static final Lock WRITING = new ReentrantLock();

    static {
        // Ctrl-C waits for a write that has begun, and lets no other begin.
        Runtime.getRuntime().addShutdownHook(new Thread(WRITING::lock));
    }

    public void write() {
        writeAll(List.of(this));
    }

    /** Writes all of the folders or none. */
    public static void writeAll(List<OutputFolder> outputs) {
        WRITING.lock();
        try {
            commit(outputs);
        } catch (IOException failure) {
            throw new BadInputException(
                    "cannot write to " + outputs.get(0).folder + ": " + describe(failure)
                            + ". Nothing was changed. Choose another folder with --out.",
                    failure);
        } finally {
            WRITING.unlock();
        }
    }

    private static void commit(List<OutputFolder> outputs) throws IOException {
        List<Path> removed = new ArrayList<>();
        try (var transaction = new FileTransaction()) {
            for (OutputFolder output : outputs) {
                removed.addAll(output.stage(transaction));
            }
            transaction.commit();
        }
        for (Path file : removed) {
            pruneEmptyFoldersAbove(file);
        }
    }

    /** Returns the files of an earlier run that this one removes. */
    private List<Path> stage(FileTransaction transaction) throws IOException {
        Manifest fresh = Manifest.of(files);
        Manifest known = Manifest.read(folder).union(fresh);
        for (String name : files.keySet()) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !known.owns(folder, name)) {
                throw new BadInputException(
                        folder.resolve(name)
                                + " would be overwritten, and Detsyn did not write it or it was edited since. Nothing was changed. Move it away, or choose another folder with --out.");
            }
        }
        // Listing both generations first lets the next run recover if this one is killed between two renames.
        transaction.write(folder.resolve(Manifest.FILE_NAME), known.text());
        for (var file : files.entrySet()) {
            transaction.write(folder.resolve(file.getKey()), file.getValue());
        }
        List<Path> stale = new ArrayList<>();
        for (String name : known.names()) {
            if (!files.containsKey(name) && known.owns(folder, name)) {
                stale.add(folder.resolve(name).toAbsolutePath());
            }
        }
        stale.forEach(transaction::remove);
        transaction.write(folder.resolve(Manifest.FILE_NAME), fresh.text());
        return stale;
    }

    /** Stops at the output folder at the latest, since that holds the manifest. */
    private static void pruneEmptyFoldersAbove(Path file) throws IOException {
        for (Path folder = file.getParent(); folder != null && isEmptyFolder(folder); folder = folder.getParent()) {
            Files.delete(folder);
        }
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }

    private static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "it cannot be created";
        }
        return failure instanceof FileAlreadyExistsException blocked
                ? blocked.getFile() + " is not a folder"
                : String.valueOf(failure.getMessage());
    }
}
