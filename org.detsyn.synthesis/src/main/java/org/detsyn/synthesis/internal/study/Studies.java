package org.detsyn.synthesis.internal.study;

import java.util.List;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Stored;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Variant;

/** The runs behind the report of one variant, beyond those that the contract records. None of them changes a verdict. */
public record Studies(
        Boundary boundary,
        Variant variant,
        Study<List<Beat>> beats,
        Study<List<Changeover>> changeovers,
        Study<SafeSet> safeSet,
        Study<Efficiency> efficiency,
        Study<List<GrantFamily>> families,
        Study<Coverage> coverage,
        Study<Robustness> robustness) {

    /** One for each variant of each boundary, in the contract's order. */
    public static List<Studies> of(Contract contract, Oracle oracle) {
        return contract.boundaries().stream()
                .map(Stored::new)
                .flatMap(stored ->
                        stored.boundary().variants().stream().map(variant -> of(new Subject(stored, variant, oracle))))
                .toList();
    }

    private static Studies of(Subject subject) {
        Study<SafeSet> safeSet = Study.of(() -> SafeSet.of(subject));
        return new Studies(
                subject.boundary(),
                subject.variant(),
                Study.of(() -> Beat.of(subject)),
                Study.of(() -> Changeover.of(subject)),
                safeSet,
                Study.of(() -> Efficiency.of(subject)),
                Study.of(() -> GrantFamily.of(subject)),
                Study.of(() -> Coverage.of(subject)),
                Study.of(() -> Robustness.of(subject, safeSet)));
    }
}
