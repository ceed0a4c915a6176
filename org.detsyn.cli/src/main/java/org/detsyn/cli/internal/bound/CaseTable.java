package org.detsyn.cli.internal.bound;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.detsyn.cli.internal.bound.Header.Column;
import org.detsyn.cli.internal.bound.Sheet.Row;
import org.detsyn.kernel.internal.BadInputException;

/** The cases in the rows of a CSV file. */
public final class CaseTable {
    private final Path file;
    private final Sheet sheet;
    private final DecimalMarks marks;

    private CaseTable(Path file) {
        this.file = file;
        sheet = Sheet.read(file);
        List<String> values = sheet.rows().stream()
                .flatMap(row -> sheet.header().columns().values().stream().map(found -> text(row, found.get(0))))
                .toList();
        marks = DecimalMarks.of(sheet.delimiter(), values);
    }

    /** Throws {@link BadInputException} at the first row that cannot be used. */
    public static List<Answer> answers(Path file, Consumer<String> notes) {
        CaseTable table = new CaseTable(file);
        if (table.sheet.rows().isEmpty()) {
            throw new BadInputException(file + " has no rows below its header");
        }
        if (!table.sheet.header().columns().containsKey(Field.JITTER)) {
            notes.accept(file + " has no column named jitter, so every arrival is taken to be on time");
        }
        List<Answer> answers = new ArrayList<>();
        for (Row row : table.sheet.rows()) {
            answers.add(table.question(row, answers.size() + 1).answer());
        }
        return answers;
    }

    private Question question(Row row, int ordinal) {
        String place = file + ":" + row.line() + ": ";
        checkWidth(row, place);
        Map<Field, Cell> cells = new EnumMap<>(Field.class);
        sheet.header().columns().forEach((field, found) -> {
            Column column = found.get(0);
            if (!text(row, column).isEmpty()) {
                cells.put(field, marks.normalized(new Cell(place + field.column(), text(row, column), column.unit())));
            } else if (field == Field.JITTER && column.index() >= row.cells().size()) {
                throw new BadInputException(place + "the row ends before its jitter; write 0 if there is none");
            }
        });
        List<Field> missing = Field.missingFrom(cells.keySet());
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    place + "the row has no " + missing.get(0).column() + "; fill it in, or remove the row");
        }
        return new Question(sheet.header().name(row.cells()).orElse("row " + ordinal), place, cells);
    }

    /** A stray comma moves the cells after it. Among bare numbers, the width of the row is the only sign of that. */
    private void checkWidth(Row row, String place) {
        int width = sheet.header().titles().size();
        boolean strict = sheet.delimiter() == ',' && sheet.header().hasUnits();
        if (row.cells().stream().skip(width).anyMatch(cell -> strict || !cell.isEmpty())) {
            throw new BadInputException(place + "the row has " + row.cells().size() + " cells and the header " + width
                    + "; put double quotes around a list, and write numbers without commas");
        }
    }

    private static String text(Row row, Column column) {
        return column.index() < row.cells().size() ? row.cells().get(column.index()) : "";
    }
}
