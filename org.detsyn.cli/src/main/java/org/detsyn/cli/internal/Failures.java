package org.detsyn.cli.internal;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.oracle.OracleException;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.synthesis.HandlerException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int ofUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(command.getErr());
            return Exit.BAD_INPUT;
        }
        command.getErr().println("error: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    static int of(Throwable failure, PrintWriter err) {
        if (failure instanceof BadInputException
                || failure instanceof ScenarioException
                || failure instanceof InvalidPathException) {
            return report(err, failure.getMessage(), Exit.BAD_INPUT);
        }
        if (failure instanceof OracleException || failure instanceof HandlerException) {
            return report(err, failure.getMessage(), Exit.EXTERNAL_FAILURE);
        }
        if (failure instanceof OutOfMemoryError) {
            return report(err, "out of memory. Allow more, as in DETSYN_JAVA_OPTS=-Xmx2g.", Exit.BAD_INPUT);
        }
        if (System.getenv("DETSYN_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return report(
                err,
                "a defect in Detsyn stopped this command (" + failure
                        + "). Please report it, with what DETSYN_DEBUG=1 prints.",
                Exit.DEFECT);
    }

    private static int report(PrintWriter err, @Nullable String message, int status) {
        err.println("error: " + message);
        return status;
    }
}
