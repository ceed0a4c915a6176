package org.detsyn.cli.internal.bound;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Units;

/** The row that says which column holds what. Case, spaces and other columns do not matter. */
record Header(List<String> titles, Map<Field, List<Column>> columns) {
    /** A known word, and then perhaps a unit: {@code size (B)}, {@code gaps [us]}, {@code jitter_us}, {@code period in ms}. */
    private static final Pattern TITLE = Pattern.compile(
            "(?i)(?:# ?)?(size|gaps?|jitter|grant|period|line[ _-]?rate)(?: ?[(\\[](?:in )?(.*)[)\\]]|(?: in | ?/ ?|[ _])(\\S+))?");

    /** Where a field is, and the unit of its bare numbers, which may be empty. */
    record Column(int index, String unit) {}

    static Header of(List<String> titles) {
        Map<Field, List<Column>> columns = new EnumMap<>(Field.class);
        for (int index = 0; index < titles.size(); index++) {
            Matcher title = TITLE.matcher(Normalizer.normalize(titles.get(index), Normalizer.Form.NFKC));
            // Without brackets, "size class" is some other column.
            if (title.matches()
                    && (title.group(3) == null
                            || !Units.respellings(title.group(3)).isEmpty())) {
                String unit = title.group(2) != null ? title.group(2) : Objects.requireNonNullElse(title.group(3), "");
                Field field = field(title.group(1));
                // Case tells bits from bytes, but no two units of time differ in it.
                unit = field.dimension().equals(Dimension.TIME) ? unit.toLowerCase(Locale.ROOT) : unit;
                columns.computeIfAbsent(field, first -> new ArrayList<>()).add(new Column(index, unit.strip()));
            }
        }
        return new Header(titles, columns);
    }

    private static Field field(String word) {
        String letters = word.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        return Stream.of(Field.values())
                .filter(field -> field.column().toLowerCase(Locale.ROOT).startsWith(letters))
                .findFirst()
                .orElseThrow();
    }

    /** Throws {@link BadInputException}, with a message that starts with {@code place}, unless the header is usable. */
    void check(String place) {
        List<Field> missing = Field.missingFrom(columns.keySet());
        if (!missing.isEmpty()) {
            throw new BadInputException(place + "the header has no column named "
                    + missing.stream().map(Field::column).collect(Collectors.joining(" or "))
                    + "; a table needs size, gaps, grant and period");
        }
        columns.forEach((field, found) -> {
            String unit = found.get(0).unit;
            if (found.size() > 1) {
                throw new BadInputException(
                        place + found.size() + " columns hold the " + field.column() + "; rename all but one");
            }
            if (!unit.isEmpty()) {
                new Cell(place + "column " + field.column(), "1", unit).values(field);
            }
        });
    }

    boolean hasUnits() {
        return columns.values().stream().anyMatch(found -> !found.get(0).unit.isEmpty());
    }

    /** The case's name in a row, if it has one. */
    Optional<String> name(List<String> row) {
        return IntStream.range(0, Math.min(titles.size(), row.size()))
                .filter(index -> titles.get(index).matches("(?i)(?:# ?)?name"))
                .mapToObj(row::get)
                .filter(name -> !name.isEmpty())
                .findFirst();
    }
}
