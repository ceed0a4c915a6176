package org.detsyn.synthesis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.synthesis.internal.chain.EndToEnd;
import org.detsyn.synthesis.internal.chain.Passage;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.workflow.Recheck;
import org.detsyn.synthesis.internal.workflow.Refusal;

/**
 * The result of recomputing and re-measuring a stored contract.
 *
 * @param checks one for each variant of each boundary, and one for a chain as a whole
 */
public record Verification(List<Check> checks) {
    /** What was checked, or what does not hold. */
    public record Check(String subject, boolean holds, String detail) {}

    public static Verification of(Contract contract, Oracle oracle, Consumer<String> progress) {
        List<Check> checks = new ArrayList<>();
        List<Stored> boundaries =
                contract.boundaries().stream().map(Stored::new).toList();
        for (Stored stored : boundaries) {
            for (Variant variant : stored.boundary().variants()) {
                progress.accept("verifying " + variant.name());
                checks.add(check(stored, variant, oracle));
            }
        }
        if (boundaries.size() > 1) {
            Optional<String> breach = breachOfChain(contract, boundaries, oracle);
            checks.add(new Check(
                    "the chain",
                    breach.isEmpty(),
                    breach.orElse("each carrier is promised no better traffic than departs from the one before")));
        }
        return new Verification(checks);
    }

    public boolean holds() {
        return checks.stream().allMatch(Check::holds);
    }

    private static Check check(Stored stored, Variant variant, Oracle oracle) {
        String subject = variant.name() + ", " + variant.guarantee().mechanism();
        Declaration declared = stored.boundary().declaration();
        Declaration onCard = stored.problem().declaration();
        if (!declared.regimes().equals(onCard.regimes())
                || !declared.commitments().equals(onCard.commitments())) {
            return new Check(subject, false, "the declaration is not that of the contract's Card");
        }
        try {
            return new Check(subject, true, new Recheck(stored, variant, oracle).run());
        } catch (Refusal refusal) {
            return new Check(subject, false, refusal.reason());
        } catch (ModelException | ScenarioException unusable) {
            return new Check(subject, false, String.valueOf(unusable.getMessage()));
        }
    }

    private static Optional<String> breachOfChain(Contract contract, List<Stored> stored, Oracle oracle) {
        List<Boundary> boundaries = contract.boundaries();
        for (int leg = 0; leg + 1 < boundaries.size(); leg++) {
            if (!new Passage(boundaries.get(leg))
                    .isCoveredBy(boundaries.get(leg + 1).declaration())) {
                return Optional.of("what departs from "
                        + boundaries.get(leg).carrier().name() + " is outside the next carrier's declaration");
            }
        }
        var whole =
                new EndToEnd(boundaries, stored.stream().map(Stored::problem).toList(), oracle);
        for (Contract.EndToEnd promised : contract.endToEnd()) {
            Optional<Time> bound = stored.get(0)
                    .problem()
                    .flow(promised.regime())
                    .flatMap(flow -> whole.of(flow.declared()))
                    .map(Contract.EndToEnd::bound);
            if (bound.isEmpty()
                    || bound.get()
                            .exceeds(promised.bound().min(promised.deadline().orElse(promised.bound())))) {
                return Optional.of(promised.regime() + ": the carriers' bounds add up to more than the chain promises");
            }
        }
        return whole.breach();
    }
}
