package org.detsyn.synthesis.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.workflow.Verdicts;

/**
 * What a synthesis found, whether or not there is a contract.
 *
 * @param legs as far along the chain as it got
 * @param refusal why there is no contract, where no mechanism's verdict says so
 */
public record Outcome(
        String request, boolean dynamic, List<Verdicts> legs, Optional<Contract> contract, Optional<String> refusal) {
    /** The text of {@code model.card}. Importing it repeats the synthesis without a handler. */
    public String modelCard() {
        return "// The models behind the contract of " + request
                + ". Import this file into the request to use them again.\n"
                + legs.stream()
                        .flatMap(leg -> leg.models().stream())
                        .distinct()
                        .map(model -> "\n" + model.strip() + "\n")
                        .collect(Collectors.joining());
    }
}
