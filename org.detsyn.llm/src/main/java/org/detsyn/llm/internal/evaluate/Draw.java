package org.detsyn.llm.internal.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.detsyn.llm.internal.endpoint.Prose;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.contract.Finding;

/**
 * One fresh run of the LLM.
 *
 * @param inventions what its models, accepted or not, held that is not in the Card
 * @param direct its own figure for the delay; absent if no oracle measured one to compare with
 */
record Draw(Outcome outcome, List<String> inventions, Optional<Ablation.Answer> direct) {
    /** The facts on which the LLM reported a defect. */
    Set<String> defects() {
        return outcome.legs().stream()
                .flatMap(leg -> leg.findings().stream())
                .filter(finding -> finding.message().startsWith(Prose.ATTRIBUTION))
                .map(Finding::fact)
                .collect(Collectors.toSet());
    }
}
