package org.detsyn.cli.internal;

import java.nio.file.Path;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Verification;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.ContractJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Recomputes and re-measures a stored contract from the facts inside it.",
        footer = {"", "Example:", "  detsyn verify out/Fronthaul/contract.json"})
final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "CONTRACT", description = "A contract.json.")
    private Path file;

    @Mixin
    private OracleOptions oracleOptions;

    @Override
    public Integer call() {
        Contract contract = ContractJson.read(file);
        Verification verification;
        try (Oracle oracle = oracleOptions.open();
                var progress = new Progress(err(), false)) {
            verification = Verification.of(contract, oracle, progress);
        }
        out().println(contract.request() + ": the contract " + (verification.holds() ? "holds" : "does not hold")
                + (contract.verified() ? "" : " (unverified: no oracle checked it at synthesis)"));
        verification
                .checks()
                .forEach(check -> out().println("  " + check.subject() + ": " + (check.holds() ? "ok; " : "BREACH: ")
                        + check.detail()));
        return verification.holds() ? Exit.OK : Exit.REFUSED;
    }
}
