package org.detsyn.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.detsyn.generator.internal.simulation.Faults;
import org.detsyn.generator.internal.simulation.Simulation;
import org.detsyn.generator.internal.simulation.Summary;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.ContractJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Compiles a contract's adapters, and drives the oracle through them.",
        sortOptions = false,
        footer = {"", "Example:", "  detsyn simulate out/Fronthaul/contract.json --changes 10000 --loss 0.05"})
final class SimulateCommand extends Subcommand {
    @Parameters(paramLabel = "CONTRACT", description = "A contract.json that synthesize wrote.")
    private Path file;

    @Option(names = "--changes", paramLabel = "N", description = "Random changes at the least spacing. Default: 1000.")
    private int changes = 1000;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same run. Default: 1.")
    private long seed = 1;

    @Option(names = "--variant", paramLabel = "NAME", description = "Default: every variant.")
    private @Nullable String variant;

    @Option(names = "--loss", paramLabel = "P", description = "The chance that a message is lost, from 0 to 1.")
    private double loss;

    @Option(names = "--duplication", paramLabel = "P", description = "The chance that a message arrives twice.")
    private double duplication;

    @Option(names = "--reordering", paramLabel = "P", description = "The chance that a message is held up.")
    private double reordering;

    @Option(names = "--late", paramLabel = "P", description = "The chance that a change is announced late.")
    private double late;

    @Option(names = "--restarts", paramLabel = "N", description = "How often a carrier is killed and restarted.")
    private int restarts;

    @Option(names = "--downtime", paramLabel = "Q", description = "How long it stays down. Default: five leads.")
    private @Nullable String downtime;

    @Mixin
    private OracleOptions oracleOptions;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Faults faults = new Faults(
                loss,
                duplication,
                reordering,
                late,
                restarts,
                Optional.ofNullable(downtime).map(Quantities::parseTime));
        Simulation simulation = new Simulation(changes, seed, Optional.ofNullable(variant), faults);
        Contract contract = ContractJson.read(file);
        try (Oracle oracle = oracleOptions.open()) {
            Summary summary = new Summary(simulation, contract.verified(), simulation.run(contract, oracle));
            out().print(json ? summary.json() : summary.text());
            return summary.holds() ? Exit.OK : Exit.REFUSED;
        }
    }
}
