package org.detsyn.cli.internal.bound;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Dimension;

/** An input of a case, which is both an option and a column. */
public enum Field {
    SIZE("size", "--size"),
    GAPS("gaps", "--gaps"),
    JITTER("jitter", "--jitter"),
    GRANT("grant", "--grant"),
    PERIOD("period", "--period"),
    LINE_RATE("lineRate", "--line-rate");

    private final String column;
    private final String option;

    Field(String column, String option) {
        this.column = column;
        this.option = option;
    }

    /** The fields that a case needs and that are not among these. */
    static List<Field> missingFrom(Set<Field> present) {
        return Stream.of(SIZE, GAPS, GRANT, PERIOD)
                .filter(field -> !present.contains(field))
                .toList();
    }

    public String option() {
        return option;
    }

    String column() {
        return column;
    }

    Dimension dimension() {
        return switch (this) {
            case SIZE, GRANT -> Dimension.SIZE;
            case GAPS, JITTER, PERIOD -> Dimension.TIME;
            case LINE_RATE -> Dimension.RATE;
        };
    }
}
