package org.detsyn.generator.internal.report;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/** One CSV file, as RFC 4180 has it but for its line ends. */
final class Sheet {
    /** A spreadsheet would run a cell that starts like this as a formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r\\n]");

    /** Some spreadsheets split at semicolons or tabs. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private final String name;
    private final String header;
    private final StringBuilder rows = new StringBuilder();

    Sheet(String name, String header) {
        this.name = name;
        this.header = header;
    }

    static String pathOf(String name) {
        return "data/" + name + ".csv";
    }

    String path() {
        return pathOf(name);
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    String text() {
        return header + "\n" + rows;
    }

    /** Times are written in microseconds, sizes in bytes and rates in bits a second. An empty optional leaves a gap. */
    void add(List<Object> cells) {
        rows.append(cells.stream().map(Sheet::cell).collect(Collectors.joining(",")))
                .append('\n');
    }

    private static String cell(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Sheet::cell).orElse("");
        }
        if (value instanceof Time time) {
            return cell(time.micros());
        }
        if (value instanceof Rate rate) {
            return cell(rate.bytesPerSecond().times(Rational.of(Byte.SIZE)).floor());
        }
        if (value instanceof Size size) {
            return cell(size.bytes());
        }
        if (value instanceof Rational number) {
            return number.round(6, RoundingMode.CEILING).stripTrailingZeros().toPlainString();
        }
        return value instanceof Number ? value.toString() : text(value.toString());
    }

    private static String text(String words) {
        String inert = FORMULA.matcher(words).lookingAt() ? "'" + words : words;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
