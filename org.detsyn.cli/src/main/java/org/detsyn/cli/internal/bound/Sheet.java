package org.detsyn.cli.internal.bound;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.detsyn.kernel.internal.BadInputException;

/** A CSV file, however it was saved: its delimiter, its header, and the rows below that are not empty. */
record Sheet(char delimiter, int headerLine, Header header, List<Row> rows) {
    private static final int MAX_BYTES = 16_000_000;
    private static final int MAX_ROWS = 100_000;
    /** How far down the header may be. */
    private static final int MAX_TITLE_LINES = 50;

    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    /** The trimmed cells of a row, and the line on which it starts. */
    record Row(int line, List<String> cells) {}

    /** The header is the first row, by any delimiter, that names the most fields. */
    static Sheet read(Path file) {
        String text = tidy(TextFiles.read(file, MAX_BYTES));
        Sheet best = new Sheet(',', 1, Header.of(List.of()), List.of());
        int bestStart = 0;
        int start = 0;
        for (int line = 1; line <= MAX_TITLE_LINES && start < text.length(); line++) {
            for (char delimiter : DELIMITERS) {
                Header header = Header.of(firstRow(text, start, delimiter));
                if (header.columns().size() > best.header.columns().size()) {
                    best = new Sheet(delimiter, line, header, List.of());
                    bestStart = start;
                }
            }
            start = text.indexOf('\n', start) + 1;
        }
        best.header.check(file + ":" + best.headerLine + ": ");
        return best.withRows(file, text.substring(bestStart));
    }

    /** Plain spaces and line ends, a final newline, and straight quotes around lists. */
    private static String tidy(String text) {
        return text.replaceAll("\r\n?", "\n")
                        .replaceAll("[\u200b\ufeff\u001a]", "")
                        .replaceAll("\\p{Zs}", " ")
                        .replaceAll("[\u201c\u201e](?=\\[)|(?<=])[\u201c\u201d]", "\"")
                + "\n";
    }

    /** Empty if the text there is not CSV, as a title with a stray quote is not. */
    private static List<String> firstRow(String text, int start, char delimiter) {
        int longestHeader = 100_000;
        try (CSVParser parser =
                parser(text.substring(start, Math.min(text.length(), start + longestHeader)), delimiter)) {
            return parser.stream().findFirst().map(Sheet::cells).orElse(List.of());
        } catch (IOException | UncheckedIOException notCsv) {
            return List.of();
        }
    }

    private Sheet withRows(Path file, String fromHeader) {
        List<Row> found = new ArrayList<>();
        int line = headerLine;
        try (CSVParser parser = parser(fromHeader, delimiter)) {
            for (CSVRecord record : parser) {
                List<String> cells = cells(record);
                if (isCase(cells)) {
                    found.add(new Row(line, cells));
                }
                if (found.size() > MAX_ROWS) {
                    throw new BadInputException(file + " has more than the limit of " + MAX_ROWS + " rows; split it");
                }
                line = headerLine + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new BadInputException(
                    file + ":" + line + ": a quote is not closed, or text follows it;"
                            + " put quotes around a whole cell, and double those inside it",
                    malformed);
        }
        return new Sheet(delimiter, headerLine, header, found);
    }

    /** Not an empty row, a comment or the header, which files that were joined hold again. */
    private boolean isCase(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        boolean comment = filled.size() == 1 && filled.get(0).startsWith("#");
        return !filled.isEmpty() && !comment && !cells.equals(header.titles());
    }

    private static CSVParser parser(String text, char delimiter) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .get());
    }

    private static List<String> cells(CSVRecord record) {
        return record.stream().map(cell -> cell.replaceAll("\\s+", " ").strip()).toList();
    }
}
