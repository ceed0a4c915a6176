package org.detsyn.cli.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.detsyn.generator.internal.adapters.Adapters;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.ContractJson;
import org.detsyn.synthesis.internal.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Writes the Java adapters of a stored contract, as a Maven project.",
        footer = {
            "",
            "Example:",
            "  detsyn generate out/Fronthaul/contract.json --out adapters --package com.example.ran"
        })
final class GenerateCommand extends Subcommand {
    @Parameters(paramLabel = "CONTRACT", description = "A contract.json that synthesize wrote.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The project's folder. Default: adapters, beside the contract.")
    private @Nullable Path folder;

    @Option(names = "--package", paramLabel = "NAME", description = "The Java package. Default: adapters.<request>.")
    private @Nullable String packageName;

    @Override
    public Integer call() {
        Contract contract = ContractJson.read(file);
        Path target = folder == null ? file.resolveSibling("adapters") : folder;
        Map<String, String> files = Adapters.generate(contract, Optional.ofNullable(packageName));
        new OutputFolder(target, files).write();
        out().println("Wrote " + files.size() + " files to " + target
                + (contract.verified() ? "" : ", from an unverified contract") + ". Start with its README.md.");
        return Exit.OK;
    }
}
