package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.synthesis.internal.Parallel;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Fact;
import org.detsyn.synthesis.internal.contract.Finding;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.model.Facts;
import org.detsyn.synthesis.internal.model.Site;

/**
 * What steps 3 to 6 conclude for one client and one carrier, whether or not there is a contract.
 *
 * @param models the Card text of each model that no step found at fault
 */
public record Verdicts(Problem problem, List<OfVariant> variants, List<Finding> findings, List<String> models) {
    /** The candidates of one variant, and the guarantee of the one selected. */
    public record OfVariant(String name, List<Fact> facts, List<Candidate> candidates, Optional<Guarantee> guarantee) {
        public Optional<Candidate> selected() {
            return guarantee.flatMap(chosen -> candidates.stream()
                    .filter(candidate -> candidate.mechanism().equals(chosen.mechanism()))
                    .findFirst());
        }

        /** The selected candidate, or else the one with the least bound. */
        public Optional<Candidate> closest() {
            return selected()
                    .or(() -> candidates.stream()
                            .filter(candidate -> candidate.bound().isPresent())
                            .min(Comparator.comparing(
                                    candidate -> candidate.bound().orElseThrow())))
                    .or(() -> candidates.stream()
                            .filter(candidate -> !candidate.points().isEmpty())
                            .findFirst());
        }
    }

    /** Runs steps 3 to 6 on each variant of the problem's carrier. */
    static Verdicts reach(Problem problem, Map<String, Approach> approaches, List<Finding> reported, Tools tools) {
        var declared = problem.carrier().variants();
        List<List<Assessment>> assessed = Parallel.map(
                declared, variant -> assess(problem, Site.all(problem.carrier(), variant), approaches, tools));
        List<OfVariant> variants = new ArrayList<>();
        List<Finding> findings = new ArrayList<>(reported);
        for (int index = 0; index < declared.size(); index++) {
            String name = declared.get(index).name();
            var selection = new SelectContract(assessed.get(index));
            Optional<Assessment> selected = selection.select(tools.handler(), problem, name);
            selected.ifPresent(chosen -> findings.addAll(chosen.findings()));
            variants.add(new OfVariant(
                    name,
                    Facts.of(declared.get(index)),
                    selection.candidates(),
                    selected.flatMap(Assessment::guarantee)));
        }
        return new Verdicts(
                problem,
                variants,
                findings.stream().distinct().toList(),
                soundModels(assessed.stream().flatMap(List::stream).toList()));
    }

    private static List<Assessment> assess(
            Problem problem, List<Site> sites, Map<String, Approach> approaches, Tools tools) {
        List<Assessment> assessments = new ArrayList<>();
        approaches.forEach((mechanism, approach) -> sites.stream()
                .filter(site -> site.name().equals(mechanism))
                .forEach(site -> {
                    Consumer<String> progress =
                            step -> tools.progress().accept(site.variant().name() + ", " + mechanism + ": " + step);
                    assessments.add(new Assessor(problem, site, tools.oracle(), progress).assess(approach));
                }));
        return assessments;
    }

    /** A model that one variant refutes is kept if another variant's contract rests on it. */
    private static List<String> soundModels(List<Assessment> all) {
        Function<Predicate<Assessment>, List<String>> models = which -> all.stream()
                .filter(which)
                .flatMap(each -> each.candidate().model().stream())
                .distinct()
                .toList();
        List<String> faulty = models.apply(Assessment::modelAtFault);
        return models.apply(each -> each.candidate().admitted()
                || each.candidate().model().filter(faulty::contains).isEmpty());
    }

    /** Present if every variant has a guarantee. */
    public Optional<Boundary> boundary(Optional<Boundary.Relay> relay) {
        if (variants.stream().anyMatch(variant -> variant.guarantee.isEmpty())) {
            return Optional.empty();
        }
        Leg leg = problem.leg();
        return Optional.of(new Boundary(
                problem.declaration(),
                new Boundary.Carrier(leg.carrier().name(), leg.carrier().doc(), leg.from(), leg.to()),
                variants.stream()
                        .map(variant -> new Variant(
                                variant.name, variant.facts, variant.candidates, variant.guarantee.orElseThrow()))
                        .toList(),
                findings,
                relay,
                problem.card()));
    }
}
