package org.detsyn.cli.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.detsyn.cli.internal.bound.Answer;
import org.detsyn.cli.internal.bound.Answers;
import org.detsyn.cli.internal.bound.CaseTable;
import org.detsyn.cli.internal.bound.Field;
import org.detsyn.cli.internal.bound.Question;
import org.detsyn.kernel.internal.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bound",
        description = "Computes the exact worst cases of one slotted queue, or of each row of a table.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  detsyn bound --size 500B --gaps 1900us --grant 277B --period 1ms",
            "  detsyn bound --table cases.csv --json"
        })
final class BoundCommand extends Subcommand {
    @Option(names = "--size", paramLabel = "Q", description = "The size of each arrival.")
    private @Nullable String size;

    @Option(
            names = "--gaps",
            paramLabel = "Q",
            description = "The time between arrivals, or a list that repeats, such as \"[36 us, repeat(13, 35 us)]\".")
    private @Nullable String gaps;

    @Option(names = "--jitter", paramLabel = "Q", description = "How late an arrival may be. Default: 0 s.")
    private @Nullable String jitter;

    @Option(names = "--grant", paramLabel = "Q", description = "The size of each grant.")
    private @Nullable String grant;

    @Option(names = "--period", paramLabel = "Q", description = "The time between grants.")
    private @Nullable String period;

    @Option(
            names = "--line-rate",
            paramLabel = "Q",
            description = "How fast a grant drains. It adds the window and gated forms.")
    private @Nullable String lineRate;

    @Option(
            names = "--table",
            paramLabel = "FILE.csv",
            description =
                    "Cases in the columns size, gaps, grant and period, and optionally name, jitter and lineRate.")
    private @Nullable Path table;

    @Option(names = "--json", description = "Prints a JSON list, one object a case.")
    private boolean json;

    @Override
    public Integer call() {
        Map<Field, String> given = given();
        if (table != null && !given.isEmpty()) {
            throw new BadInputException("--table takes every value from the file; leave out "
                    + given.keySet().iterator().next().option());
        }
        List<Answer> answers = table == null
                ? List.of(Question.ofOptions(given).answer())
                : CaseTable.answers(table, note -> err().println("note: " + note));
        out().print(json ? Answers.json(answers) : Answers.text(answers));
        return Exit.OK;
    }

    private Map<Field, String> given() {
        Map<Field, String> given = new EnumMap<>(Field.class);
        given.compute(Field.SIZE, (field, absent) -> size);
        given.compute(Field.GAPS, (field, absent) -> gaps);
        given.compute(Field.JITTER, (field, absent) -> jitter);
        given.compute(Field.GRANT, (field, absent) -> grant);
        given.compute(Field.PERIOD, (field, absent) -> period);
        given.compute(Field.LINE_RATE, (field, absent) -> lineRate);
        return given;
    }
}
