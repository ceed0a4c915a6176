package org.detsyn.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.detsyn.kernel.internal.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes a commented starter Card that synthesizes as it is.",
        footer = {"", "Example:", "  detsyn init TdmPon --out access.card"})
final class InitCommand extends Subcommand {
    private static final List<String> KINDS = List.of("TdmPon", "NrBridge", "SwitchedEthernet", "custom");

    @Parameters(
            paramLabel = "KIND",
            description = "TdmPon, NrBridge, SwitchedEthernet, or custom for a carrier with its own model.")
    private String kind;

    @Option(names = "--out", paramLabel = "FILE", description = "A new file to write (default: standard output).")
    private @Nullable Path out;

    @Override
    public Integer call() {
        String card = starter(kind);
        if (out == null) {
            out().print(card);
            return Exit.OK;
        }
        try {
            Files.writeString(out, card, StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            String cause = failure instanceof FileAlreadyExistsException
                    ? "it exists already"
                    : "its folder is missing or not writable";
            throw new BadInputException("cannot write " + out + ": " + cause + ". Choose another name.", failure);
        }
        out().println("Wrote " + out + ". Next: detsyn synthesize " + out);
        return Exit.OK;
    }

    static String starter(String kind) {
        String known = KINDS.stream()
                .filter(kind::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no starter for '" + kind + "'. Choose one of " + String.join(", ", KINDS) + "."));
        try (InputStream text = InitCommand.class.getResourceAsStream("/org/detsyn/cli/starters/" + known + ".card")) {
            return new String(Objects.requireNonNull(text).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
