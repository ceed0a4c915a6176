package org.detsyn.cli.internal;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import org.detsyn.card.dsl.ide.internal.CardServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        description = "Serves an editor over the Language Server Protocol, on standard input and output.",
        footer = {"", "Example, as the command that an editor starts:", "  detsyn lsp"})
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", hidden = true, description = "Changes nothing; some editors always pass it.")
    boolean stdio;

    @Override
    public Integer call() {
        // Anything else that is printed would break the protocol.
        PrintStream protocol = System.out;
        System.setOut(System.err);
        try {
            return CardServer.serve(System.in, protocol, cache());
        } finally {
            System.setOut(protocol);
        }
    }

    /** The folder that the launcher uses. */
    private static Path cache() {
        return variable("DETSYN_CACHE")
                .orElseGet(() -> variable("XDG_CACHE_HOME")
                        .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                        .resolve("detsyn"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
