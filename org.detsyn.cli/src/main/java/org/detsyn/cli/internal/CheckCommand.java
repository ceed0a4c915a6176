package org.detsyn.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.kernel.internal.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Validates Cards, with the files that they import.",
        footer = {"", "Example:", "  detsyn check examples/fronthaul/request.card"})
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A Card.")
    private List<Path> files;

    @Option(names = "--json", description = "Print the diagnostics as a JSON list on standard output.")
    private boolean json;

    @Override
    public Integer call() {
        // Two files may import the same one, whose problems are still shown once.
        Map<String, Diagnostic> problems = new LinkedHashMap<>();
        for (Path file : files) {
            List<Diagnostic> found = check(file);
            found.forEach(problem -> problems.putIfAbsent(problem.position() + problem.message(), problem));
            if (!json && found.stream().noneMatch(Diagnostic::isError)) {
                out().println(file + ": ok");
            }
        }
        if (json) {
            out().println(toJson(problems.values()));
        } else {
            problems.values().forEach(problem -> err().println(problem.render()));
        }
        return problems.values().stream().anyMatch(Diagnostic::isError) ? Exit.BAD_INPUT : Exit.OK;
    }

    private static List<Diagnostic> check(Path file) {
        try {
            return Cards.load(file).diagnostics();
        } catch (BadInputException e) {
            return List.of(
                    Code.UNREADABLE_FILE.at(new Source(file.toString(), "").at(0, 0), String.valueOf(e.getMessage())));
        }
    }

    static String toJson(Collection<Diagnostic> problems) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (Diagnostic problem : problems) {
            list.addObject()
                    .put("file", problem.position().file())
                    .put("line", problem.position().line())
                    .put("column", problem.position().column())
                    .put("length", problem.position().length())
                    .put("severity", problem.severity().label())
                    .put("code", problem.code())
                    .put("message", problem.message());
        }
        return list.toPrettyString();
    }
}
