package org.detsyn.cli.internal;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares. Each returns one of {@link Exit}. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** For results. */
    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** For progress and diagnostics. */
    PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
