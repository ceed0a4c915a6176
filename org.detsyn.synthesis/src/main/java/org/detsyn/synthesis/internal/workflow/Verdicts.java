package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.detsyn.card.dsl.internal.plain.Leg;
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
    public static Verdicts reach(
            Problem problem, Map<String, Approach> approaches, List<Finding> reported, Tools tools) {
        List<OfVariant> variants = new ArrayList<>();
        List<Finding> findings = new ArrayList<>(reported);
        List<Assessment> all = new ArrayList<>();
        List<String> order = List.copyOf(approaches.keySet());
        for (var variant : problem.carrier().variants()) {
            List<Assessment> assessments = Site.all(problem.carrier(), variant).stream()
                    .sorted(Comparator.comparing(site -> order.indexOf(site.name())))
                    .map(site -> new Assessor(
                                    problem,
                                    site,
                                    tools.oracle(),
                                    step -> tools.progress().accept(variant.name() + ", " + site.name() + ": " + step))
                            .assess(Objects.requireNonNull(approaches.get(site.name()))))
                    .toList();
            var selection = new SelectContract(assessments);
            Optional<Assessment> selected = selection.select(tools.handler(), problem, variant.name());
            selected.ifPresent(chosen -> {
                findings.addAll(chosen.findings().get());
                findings.addAll(Omissions.findings(
                        problem.site(variant.name(), chosen.candidate().mechanism())));
            });
            variants.add(new OfVariant(
                    variant.name(),
                    Facts.of(variant),
                    selection.candidates(),
                    selected.flatMap(Assessment::guarantee)));
            all.addAll(assessments);
        }
        List<String> models = all.stream()
                .flatMap(each -> each.candidate().model().stream())
                .distinct()
                .filter(model -> all.stream()
                                .anyMatch(each -> each.candidate().admitted()
                                        && each.candidate().model().equals(Optional.of(model)))
                        || all.stream()
                                .noneMatch(each -> each.modelAtFault()
                                        && each.candidate().model().equals(Optional.of(model))))
                .toList();
        return new Verdicts(problem, variants, findings.stream().distinct().toList(), models);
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
