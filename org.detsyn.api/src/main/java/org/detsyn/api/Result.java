package org.detsyn.api;

import java.nio.file.Path;
import java.util.Map;
import org.detsyn.api.internal.Deliverables;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.output.ResultJson;
import org.detsyn.synthesis.internal.output.Summary;

/** What a synthesis found. */
public final class Result {
    private final Outcome outcome;
    private final Oracle oracle;

    Result(Outcome outcome, Oracle oracle) {
        this.outcome = outcome;
        this.oracle = oracle;
    }

    public boolean hasContract() {
        return outcome.contract().isPresent();
    }

    /** Whether there is a contract and an oracle has checked all of it. */
    public boolean isVerified() {
        return outcome.contract().filter(Contract::verified).isPresent();
    }

    /** The verdicts and bounds in words, as {@code detsyn synthesize} prints them. */
    public String summary() {
        return Summary.of(outcome);
    }

    /** What {@code detsyn synthesize --json} prints. */
    public String json() {
        return ResultJson.of(outcome);
    }

    /**
     * Writes the contract, the models, the report and the adapters, whole or not at all. The report runs the oracle, so
     * an oracle of your own must still be open.
     *
     * @return the file of the contract
     * @throws IllegalStateException if there is no contract
     */
    public Path writeTo(Path folder) {
        if (!hasContract()) {
            throw new IllegalStateException("there is no contract to write; see summary()");
        }
        return DetsynException.translating(() -> {
            Deliverables.write(outcome, oracle, folder, Map.of());
            return folder.resolve(Deliverables.CONTRACT);
        });
    }
}
