package org.detsyn.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.parse.Formatter;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.detsyn.kernel.internal.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "format",
        description = "Indents and aligns Cards in place. Comments, line breaks and the encoding stay as they are.",
        footer = {"", "Example:", "  detsyn format --check examples/bridge.card"})
final class FormatCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A Card.")
    private List<Path> files;

    @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
    private boolean check;

    @Override
    public Integer call() {
        int status = Exit.OK;
        for (Path file : files) {
            status = Math.max(status, format(file));
        }
        return status;
    }

    private int format(Path file) {
        TextFiles.Decoded saved = TextFiles.decode(file, Limits.FILE_BYTES);
        Optional<Diagnostic> error =
                Parsing.file(new Source(file.toString(), saved.text())).syntaxError();
        if (error.isPresent()) {
            err().println(error.get().render());
            return Exit.BAD_INPUT;
        }
        String formatted = Formatter.format(saved.text());
        if (formatted.equals(saved.text())) {
            return Exit.OK;
        } else if (check) {
            out().println(file + ": not formatted");
            return Exit.REFUSED;
        }
        replace(file, saved.encode(formatted));
        out().println(file + ": formatted");
        return Exit.OK;
    }

    /** Whole or not at all. The new file starts as a copy, to keep the permissions. */
    private static void replace(Path file, byte[] bytes) {
        try {
            Path target = file.toRealPath();
            if (!Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            }
            Path copy = Files.createTempFile(target.getParent(), ".detsyn", ".tmp");
            try {
                Files.copy(target, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
                Files.write(copy, bytes);
                Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    file + " cannot be written: "
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
                    e);
        }
    }
}
