package org.detsyn.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code detsyn} command. */
@Command(
        name = "detsyn",
        description = "Synthesizes verified deterministic contracts between two networks, and their adapters.",
        footer = {
            "",
            "Example:",
            "  detsyn init TdmPon > pon.card && detsyn synthesize pon.card",
            "",
            "Exit status: 0 success, 1 no contract or a breach, 2 bad input,",
            "3 an LLM endpoint, the handler or an external oracle failed."
        },
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        subcommands = {
            InitCommand.class,
            SynthesizeCommand.class,
            VerifyCommand.class,
            CheckCommand.class,
            BoundCommand.class,
            FormatCommand.class,
            DeclareCommand.class,
            ReviewCommand.class,
            DraftCommand.class,
            EvaluateCommand.class,
            GenerateCommand.class,
            SimulateCommand.class,
            ExportCommand.class,
            LspCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
                args));
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((mistake, typed) -> Failures.ofUsage(mistake))
                    .setExecutionExceptionHandler((failure, command, parsed) -> Failures.of(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            return Failures.of(exhausted, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "detsyn "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
