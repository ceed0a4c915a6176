package org.detsyn.synthesis.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Parallel;
import org.detsyn.synthesis.internal.Stored;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.trial.Exact;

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
        List<Subject> subjects = contract.boundaries().stream()
                .map(Stored::new)
                .flatMap(stored ->
                        stored.boundary().variants().stream().map(variant -> new Subject(stored, variant, oracle)))
                .toList();
        return Parallel.map(subjects, Studies::of);
    }

    /** The breaches that these runs found within the contract's own conditions, and that the synthesis had missed. */
    public List<String> contradictions() {
        Stream<Reading> changes = changeovers.result().orElse(List.of()).stream()
                .flatMap(change -> change.arms().stream()
                        .filter(arm -> arm.timing() == Changeover.Timing.CONTRACT)
                        .map(arm -> againstGuarantee(change, arm.reading())));
        Stream<Reading> allowed = safeSet.result().stream().flatMap(SafeSet::allowed);
        Stream<Reading> declared = robustness.result().stream()
                .flatMap(all -> all.tolerances().stream())
                .filter(tolerance -> tolerance.stress() == Tolerance.Stress.JITTER)
                .map(tolerance -> tolerance.levels().get(0).reading());
        return Stream.concat(Stream.concat(changes, allowed), declared)
                .flatMap(reading -> reading.breach().stream())
                .distinct()
                .toList();
    }

    /** A proved latency is promised even where the deadline would allow more. */
    private Reading againstGuarantee(Changeover change, Reading reading) {
        boolean proved = variant.guarantee().offsets().orElseThrow().heavier().proved();
        Time promised = Stream.of(change.from(), change.to())
                .map(load -> variant.guarantee().service(load.flow().name()).latency())
                .reduce(Time.ZERO, Time::max);
        Optional<String> excess = reading.latency()
                .filter(latency -> proved && Exact.exceeds(latency, promised))
                .map(latency -> "a change to " + change.to() + " takes " + Words.up(latency)
                        + ", over the guarantee of " + Words.down(promised));
        return new Reading(reading.latency(), reading.breach().or(() -> excess));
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
