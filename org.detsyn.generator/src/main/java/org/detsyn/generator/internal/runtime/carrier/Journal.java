package org.detsyn.generator.internal.runtime.carrier;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * Keeps registrations across restarts, as lines of text that each end in a CRC-32. A line is on the disk before the
 * client is answered, so a last line without its line feed was never acknowledged and is dropped. Any other damage
 * stops the carrier from starting.
 */
final class Journal implements Closeable {
    private static final String FORMAT = "detsyn-journal 1 ";
    private static final int SPARE_LINES = 1000;

    private final Path file;
    private final String header;
    private final FileChannel lock;
    private final SortedMap<Integer, JournalEntry> entries = new TreeMap<>();
    /** The bytes and lines in the file that are whole. */
    private long length;

    private int lines;

    /** Opens the file, or creates it. No other carrier may have it open. */
    Journal(Path file, String fingerprint) throws IOException {
        this.file = file.toAbsolutePath();
        header = seal(FORMAT + fingerprint);
        lock = FileChannel.open(sibling(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            acquire();
            read(Files.exists(file) ? Files.readString(file, ISO_8859_1) : "");
            if (length == 0) {
                compact();
            }
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    /** The latest entry of each tenant. */
    List<JournalEntry> entries() {
        return List.copyOf(entries.values());
    }

    /** Returns once the entry is on the disk. */
    void append(JournalEntry entry) throws IOException {
        if (lines > entries.size() + SPARE_LINES) {
            compact();
        }
        String line = seal(entry.format());
        write(file, length, line);
        length += line.length();
        lines++;
        entries.put(entry.id(), entry);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private void acquire() throws IOException {
        try {
            if (lock.tryLock() == null) {
                throw new IOException(file + " is in use by another carrier");
            }
        } catch (OverlappingFileLockException e) {
            throw new IOException(file + " is in use by another carrier in this process", e);
        }
    }

    private void read(String text) throws IOException {
        if (!text.startsWith(header) && !header.startsWith(text)) {
            throw new IOException(file
                    + (text.startsWith(FORMAT)
                            ? " is damaged or belongs to another contract"
                            : " is not a journal of version 1")
                    + "; move it away to start without its registrations");
        }
        String whole = text.substring(0, text.lastIndexOf('\n') + 1);
        for (String line : whole.lines().skip(1).toList()) {
            lines++;
            String content = line.substring(0, Math.max(0, line.lastIndexOf(' ')));
            Optional<JournalEntry> entry =
                    seal(content).equals(line + "\n") ? JournalEntry.parse(content) : Optional.empty();
            if (entry.isEmpty()) {
                throw new IOException(
                        file + ":" + (lines + 1) + " is damaged; restore the file, or delete the line to lose it");
            }
            entries.put(entry.get().id(), entry.get());
        }
        length = whole.length();
    }

    /** Replaces the file, in one step, with one line for each tenant. */
    private void compact() throws IOException {
        String text = header
                + entries.values().stream().map(entry -> seal(entry.format())).collect(Collectors.joining());
        Path next = sibling(".new");
        write(next, 0, text);
        Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        length = text.length();
        lines = entries.size();
        // Windows cannot open a folder, and needs no such flush.
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel folder = FileChannel.open(file.resolveSibling("."))) {
                folder.force(true);
            }
        }
    }

    /** Makes the text the end of the file from this position on, which removes what a failed write left there. */
    private static void write(Path target, long position, String text) throws IOException {
        try (FileChannel channel = position == 0
                ? FileChannel.open(target, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                : FileChannel.open(target, StandardOpenOption.WRITE)) {
            channel.truncate(position).position(position);
            ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(ISO_8859_1));
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(true);
        }
    }

    private Path sibling(String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }

    private static String seal(String content) {
        CRC32 crc = new CRC32();
        crc.update(content.getBytes(ISO_8859_1));
        return content + " " + HexFormat.of().toHexDigits((int) crc.getValue()) + "\n";
    }
}
