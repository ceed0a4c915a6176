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
            Comparator.comparing(each -> guarantee(each).services().stream()
                    .filter(Service::admitted)
                    .count()),
            Comparator.comparing(each -> guarantee(each).oracle().isPresent()),
            Comparator.comparing(each -> each.candidate().bound().isPresent()),
            Comparator.comparing(each -> each.candidate().efficiency().orElse(Rational.ZERO)),
            Comparator.comparing(each -> each.candidate()
                    .bound()
                    .or(each.candidate()::measured)
                    .orElse(Time.ZERO)
                    .negate()),
            Comparator.comparing(each -> guarantee(each)
                    .offsets()
                    .filter(offsets -> offsets.heavier().proved())
                    .isPresent()));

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
                .map(each -> each.candidate(pareto.contains(each)))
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
                        + (guarantee(assessment).oracle().isPresent() ? "" : " Unverified."));
    }

    private static Guarantee guarantee(Assessment assessment) {
        return assessment.guarantee().orElseThrow();
    }
}
