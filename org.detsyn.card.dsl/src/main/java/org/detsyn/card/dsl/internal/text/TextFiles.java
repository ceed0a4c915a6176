package org.detsyn.card.dsl.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detsyn.kernel.internal.BadInputException;

/** The one place that decodes the text files that users save. */
public final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String BYTE_ORDER_MARK = "\ufeff";

    /** What Windows-1252 makes of UTF-8, and of another script: four signs beyond ASCII in a row, the first two unlike. */
    private static final Pattern GARBLED = Pattern.compile(
            "[\u00c2\u00c3][\u00a0-\u00bf]|\u00e2\u20ac|([^\\x00-\\x7f\u00a0])(?!\\1)[^\\x00-\\x7f\u00a0]{3}");

    /** UTF-32LE comes first because its mark begins with that of UTF-16LE. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private TextFiles() {}

    /** A file's text, without its byte-order mark, and how it was saved. */
    public record Decoded(String text, Charset charset, boolean marked) {
        /** Other text, saved in the same way. */
        public byte[] encode(String other) {
            return (marked ? BYTE_ORDER_MARK + other : other).getBytes(charset);
        }
    }

    /** The text of a file of at most {@code maxBytes}, line ends as they are; throws {@link BadInputException}. */
    public static String read(Path file, int maxBytes) {
        return decode(file, maxBytes).text();
    }

    /** As {@link #read}, for a caller that will write the file back. */
    public static Decoded decode(Path file, int maxBytes) {
        byte[] bytes = bytes(file, maxBytes);
        Decoded decoded = decode(bytes)
                .orElseThrow(() -> new BadInputException(file + " is damaged or is not a text file; save it as UTF-8"));
        if (decoded.text().chars().anyMatch(TextFiles::isBinary)) {
            throw new BadInputException(file + " is not a text file; save it as plain text in UTF-8");
        }
        if (decoded.charset().equals(WINDOWS_1252)) {
            refuseOtherCodePage(file, decoded.text());
        }
        return decoded;
    }

    private static void refuseOtherCodePage(Path file, String text) {
        Matcher garbled = GARBLED.matcher(text);
        if (garbled.find()) {
            int line = new Source(file.toString(), text).lineOf(garbled.start());
            throw new BadInputException(
                    file + " is neither UTF-8 nor Windows-1252 throughout (see line " + line + "); save it as UTF-8");
        }
    }

    private static byte[] bytes(Path file, int maxBytes) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new BadInputException(file + " is larger than the limit of " + maxBytes + " bytes");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + " does not exist", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + " cannot be read: permission denied", e);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static Optional<Decoded> decode(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return strictly(bytes, mark.length, charset);
            }
        }
        // Unmarked UTF-16 shows in the zero half of each ASCII character, which no 8-bit text has.
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > bytes.length / 8) {
            return strictly(bytes, 0, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return strictly(bytes, 0, StandardCharsets.UTF_8).or(() -> strictly(bytes, 0, WINDOWS_1252));
    }

    private static Optional<Decoded> strictly(byte[] bytes, int start, Charset charset) {
        try {
            CharBuffer text = charset.newDecoder().decode(ByteBuffer.wrap(bytes, start, bytes.length - start));
            return Optional.of(new Decoded(text.toString(), charset, start > 0));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Control characters, other than white space and the end-of-file mark of DOS. */
    private static boolean isBinary(int c) {
        return c < ' ' && !(c >= '\t' && c <= '\r') && c != 0x1a;
    }
}
