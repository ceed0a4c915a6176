package org.detsyn.cli.internal.bound;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Dimension;

/** An input of a case, which is both an option and a column. */
public enum Field {
    SIZE("size", "--size", Dimension.SIZE),
    GAPS("gaps", "--gaps", Dimension.TIME),
    JITTER("jitter", "--jitter", Dimension.TIME),
    GRANT("grant", "--grant", Dimension.SIZE),
    PERIOD("period", "--period", Dimension.TIME),
    LINE_RATE("lineRate", "--line-rate", Dimension.RATE);

    private final String column;
    private final String option;
    private final Dimension dimension;

    Field(String column, String option, Dimension dimension) {
        this.column = column;
        this.option = option;
        this.dimension = dimension;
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
        return dimension;
    }
}
