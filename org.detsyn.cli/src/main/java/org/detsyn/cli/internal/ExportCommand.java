package org.detsyn.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.detsyn.generator.internal.export.Export;
import org.detsyn.generator.internal.export.Format;
import org.detsyn.generator.internal.export.Selection;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.synthesis.internal.contract.ContractJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Prints a stored contract as YANG instance data in JSON.",
        footer = {"", "Example:", "  detsyn export out/Fronthaul/contract.json --format tcont --variant Pon25"})
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "CONTRACT", description = "A contract.json that synthesize wrote.")
    private Path file;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = "tcont, detnet, bridge-delay or gate-list.")
    private String formatName;

    @Option(
            names = "--carrier",
            paramLabel = "NAME",
            description = "One carrier of a chain. Default: the first that the format fits.")
    private @Nullable String carrier;

    @Option(names = "--variant", paramLabel = "NAME", description = "Default: the carrier's first.")
    private @Nullable String variant;

    @Option(names = "--regime", paramLabel = "NAME", description = "Default: every admitted regime.")
    private @Nullable String regime;

    @Option(names = "--size", paramLabel = "Q", description = "The size of an arrival. Default: the regime's largest.")
    private @Nullable String size;

    @Override
    public Integer call() {
        Format format = Format.named(formatName);
        Selection.Choice choice = new Selection.Choice(
                Optional.ofNullable(carrier),
                Optional.ofNullable(variant),
                Optional.ofNullable(regime),
                Optional.ofNullable(size).map(Quantities::parseSize));
        Export export = Export.of(ContractJson.read(file), format, choice);
        out().print(export.json());
        export.notes().forEach(note -> err().println("note: " + note));
        return Exit.OK;
    }
}
