package org.detsyn.tests;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.detsyn.cli.internal.Main;

/** One run of the real command, in this process. */
public record Run(int status, String out, String err) {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path EXAMPLES = ROOT.resolve("examples");

    public static Run detsyn(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }
}
