package org.detsyn.cli.internal.bound;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detsyn.kernel.internal.BadInputException;

/**
 * Turns the decimal commas of a table into points, and refuses a number that could as well be grouped in thousands.
 *
 * @param separated whether something other than a comma separates the cells, so that a comma may mark decimals
 * @param commas whether the table is taken to have decimal commas
 * @param points whether the table has points between digits
 */
record DecimalMarks(boolean separated, boolean commas, boolean points) {
    /** The comma after the count of a repeat always separates. */
    private static final Pattern REPEAT = Pattern.compile("(repeat ?\\( ?[0-9]++),");

    private static final Pattern COMMA = Pattern.compile("(?<=[0-9]),(?=[0-9])");
    private static final Pattern POINT = Pattern.compile("[0-9]\\.[0-9]");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![0-9.,])[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9])");
    private static final Pattern TWO_MARKS = Pattern.compile("[0-9][.,][0-9]++[.,][0-9]");

    /** Semicolons come with decimal commas; after tabs, only a comma that cannot group thousands shows them. */
    static DecimalMarks of(char delimiter, List<String> cells) {
        List<String> plain = cells.stream().map(DecimalMarks::spaced).toList();
        boolean commas = plain.stream()
                .map(cell -> delimiter == ';' ? cell : THOUSANDS.matcher(cell).replaceAll(""))
                .anyMatch(COMMA.asPredicate());
        return new DecimalMarks(delimiter != ',', commas, plain.stream().anyMatch(POINT.asPredicate()));
    }

    private static String spaced(String cell) {
        return REPEAT.matcher(cell).replaceAll("$1, ").replace(";", ", ");
    }

    /** The cell in Card syntax. */
    Cell normalized(Cell cell) {
        if (!separated) {
            return cell;
        }
        String text = spaced(cell.text());
        Matcher grouped = THOUSANDS.matcher(text);
        while (grouped.find()) {
            if (grouped.group(1).equals(",") ? points || !commas : commas) {
                throw new BadInputException(cell.label() + ": '" + grouped.group() + "' is ambiguous; write "
                        + grouped.group().replaceAll("[.,]", "") + " if it groups thousands, or " + grouped.group()
                        + "0 for the fraction");
            }
        }
        boolean tightList =
                text.startsWith("[") && !text.contains(", ") && !cell.unit().isEmpty();
        if (TWO_MARKS.matcher(text).find() || (tightList && COMMA.matcher(text).find())) {
            throw new BadInputException(cell.label() + ": the commas and points are ambiguous; do not group digits,"
                    + " and put a space after each comma that separates the items of a list");
        }
        return new Cell(cell.label(), COMMA.matcher(text).replaceAll("."), cell.unit());
    }
}
