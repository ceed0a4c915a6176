package org.detsyn.synthesis.internal.workflow;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.Handler;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Service;

/** Step 6: keeps the Pareto set of the admitted mechanisms, and lets the handler choose within it. */
final class SelectContract {
    /** In the order in which they decide the default choice. More is better in each. */
    private static final List<Comparator<Assessment>> CRITERIA = List.of(
            Comparator.comparing(SelectContract::regimesServed),
            Comparator.comparing(SelectContract::isVerified),
            Comparator.comparing(SelectContract::hasBound),
            Comparator.comparing(SelectContract::efficiency),
            Comparator.comparing(SelectContract::latency).reversed(),
            Comparator.comparing(SelectContract::hasProvedOffsets));

    private final List<Assessment> assessments;
    private final List<Assessment> pareto;

    SelectContract(List<Assessment> assessments) {
        this.assessments = assessments;
        List<Assessment> admitted = assessments.stream()
                .filter(each -> each.guarantee().isPresent())
                .toList();
        pareto = admitted.stream()
                .filter(each -> admitted.stream().noneMatch(other -> isAsGood(other, each) && !isAsGood(each, other)))
                .sorted(CRITERIA.stream()
                        .reduce(Comparator::thenComparing)
                        .orElseThrow()
                        .reversed())
                .toList();
    }

    List<Candidate> candidates() {
        return assessments.stream()
                .map(each -> each.candidate().withPareto(pareto.contains(each)))
                .toList();
    }

    Optional<Assessment> select(Handler handler, Problem problem, String variant) {
        if (pareto.size() < 2) {
            return pareto.stream().findFirst();
        }
        String chosen = handler.choose(
                problem.card(),
                variant,
                pareto.stream().map(SelectContract::option).toList());
        return pareto.stream()
                .filter(each -> each.candidate().mechanism().equals(chosen))
                .findFirst()
                .or(() -> pareto.stream().findFirst());
    }

    private static long regimesServed(Assessment assessment) {
        return guarantee(assessment).services().stream()
                .filter(Service::admitted)
                .count();
    }

    private static boolean isVerified(Assessment assessment) {
        return guarantee(assessment).oracle().isPresent();
    }

    private static boolean hasBound(Assessment assessment) {
        return assessment.candidate().bound().isPresent();
    }

    private static Rational efficiency(Assessment assessment) {
        return assessment.candidate().efficiency().orElse(Rational.ZERO);
    }

    private static Time latency(Assessment assessment) {
        Candidate candidate = assessment.candidate();
        return candidate.bound().or(candidate::measured).orElse(Time.ZERO);
    }

    private static boolean hasProvedOffsets(Assessment assessment) {
        return guarantee(assessment)
                .offsets()
                .filter(offsets -> offsets.heavier().proved())
                .isPresent();
    }

    private static boolean isAsGood(Assessment one, Assessment other) {
        List<Guarantee.Limit> wide = guarantee(one).envelope();
        List<Guarantee.Limit> narrow = guarantee(other).envelope();
        return CRITERIA.stream().allMatch(criterion -> criterion.compare(one, other) >= 0)
                && IntStream.range(0, wide.size()).allMatch(index -> holds(wide.get(index), narrow.get(index)));
    }

    private static boolean holds(Guarantee.Limit wide, Guarantee.Limit narrow) {
        var range = new Range(wide.low(), wide.high(), false);
        return range.contains(narrow.low()) && range.contains(narrow.high());
    }

    private static Handler.Option option(Assessment assessment) {
        Candidate candidate = assessment.candidate();
        List<Guarantee.Limit> envelope = guarantee(assessment).envelope();
        return new Handler.Option(
                candidate.mechanism(),
                candidate.reason()
                        + candidate
                                .bound()
                                .map(bound -> " Bound " + Words.up(bound) + ".")
                                .orElse("")
                        + candidate
                                .efficiency()
                                .map(share -> " Efficiency " + Words.percent(share) + ".")
                                .orElse("")
                        + (envelope.isEmpty() ? "" : " Envelope: " + Words.envelope(envelope) + ".")
                        + (isVerified(assessment) ? "" : " Unverified."));
    }

    private static Guarantee guarantee(Assessment assessment) {
        return assessment.guarantee().orElseThrow();
    }
}
