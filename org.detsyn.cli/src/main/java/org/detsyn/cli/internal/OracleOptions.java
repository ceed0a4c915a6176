package org.detsyn.cli.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.oracle.Oracle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which oracle takes the seat. */
final class OracleOptions {
    @Option(
            names = "--oracle-command",
            paramLabel = "CMD",
            description =
                    "A program that speaks the oracle protocol, with its arguments. Quotes group words; no shell runs it.")
    private @Nullable String command;

    @Option(
            names = "--oracle-timeout",
            paramLabel = "Q",
            defaultValue = "60 s",
            converter = Timeout.class,
            description = "The longest wait for one of its replies (default: ${DEFAULT-VALUE}).")
    private Duration timeout;

    Oracle open() {
        return command == null ? Oracle.builtIn() : Oracle.external(words(command), timeout);
    }

    /** A backslash stays as it is, so that Windows paths need no escaping. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        Matcher word = Pattern.compile("\\G\\s*((?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++)\\s*")
                .matcher(line);
        int end = 0;
        while (word.find()) {
            words.add(word.group(1).replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
            end = word.end();
        }
        if (words.isEmpty() || end < line.length()) {
            throw new BadInputException("--oracle-command must name a program, and close each quote that it opens.");
        }
        return words;
    }
}
