package org.detsyn.llm.internal.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.AppliedModel;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Hop;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.synthesis.internal.workflow.Problem;

/** Sets the facts that a Card supplies against those that its bounds rest on. */
final class UsageRules {
    /** What synthesis reads by itself, whatever the model. */
    private static final List<String> OF_CARRIER = List.of("clockError", "tenants");

    private static final List<String> OF_HOP = List.of("delay", "processing", "buffer");
    /** These are in no bound by design, or only in that of a dynamic contract. */
    private static final Set<String> EXEMPT = Set.of("grantMargin", "actuationJitter");

    private UsageRules() {}

    static Stream<Diagnostic> externalNeeded(Subject subject, Variant variant) {
        Stream<Fact> external = Subject.facts(variant).filter(fact -> fact.role() == Fact.Role.EXTERNAL);
        if (subject.problem().isEmpty()
                || variant.mechanisms().stream()
                        .allMatch(mechanism -> mechanism.model().isEmpty())) {
            return external.map(
                    fact -> subject.warn(
                            "external-fact",
                            fact,
                            fact.name()
                                    + " is external, so synthesis will refuse any mechanism that needs it. Ask the carrier for it."));
        }
        Set<String> used = used(subject.problem().get(), variant);
        return external.filter(fact -> used.contains(fact.name()))
                .map(fact -> subject.warn(
                        "external-fact",
                        fact,
                        fact.name() + " is external, and synthesis needs it. Supply it, in the Card or with --set."));
    }

    /** Only the Card's own models are in doubt. Where a mechanism has none, any of the carrier's facts may count. */
    static Stream<Diagnostic> unused(Subject subject, Variant variant) {
        List<Mechanism> modelled = variant.mechanisms().stream()
                .filter(mechanism ->
                        mechanism.model().filter(model -> !model.isStandard()).isPresent())
                .toList();
        if (subject.problem().isEmpty() || modelled.isEmpty()) {
            return Stream.empty();
        }
        Set<String> used = used(subject.problem().get(), variant);
        Stream<Scope> shared = modelled.size() < variant.mechanisms().size()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(variant.scope()), variant.path().stream().map(Hop::scope));
        return Stream.concat(shared, modelled.stream().map(Mechanism::scope))
                .flatMap(scope -> scope.facts().stream())
                .filter(fact -> fact.provenance().isPresent() && !fact.isDefault() && fact.role() != Fact.Role.EXTERNAL)
                .filter(fact -> !used.contains(fact.name()) && !EXEMPT.contains(fact.name()))
                .map(fact -> subject.warn(
                        "unused-fact",
                        fact,
                        "no model uses " + fact.name()
                                + ", so it is in no bound. If it costs time or bytes, the model is optimistic."));
    }

    private static Set<String> used(Problem problem, Variant variant) {
        List<Stream<Fact>> uses = new ArrayList<>();
        uses.add(behind(variant.scope(), OF_CARRIER));
        variant.path().forEach(hop -> uses.add(behind(hop.scope(), OF_HOP)));
        for (Mechanism mechanism : variant.mechanisms()) {
            mechanism
                    .model()
                    .map(model -> model.apply(mechanism, problem.flows().get(0).source()))
                    .ifPresent(model -> {
                        uses.add(behind(model.scope(), List.of("occupancy")));
                        parts(model)
                                .forEach(part -> uses.add(
                                        part.facts().stream().flatMap(fact -> part.restsOn(fact.name()).stream())));
                    });
        }
        return uses.stream().flatMap(Function.identity()).map(Fact::name).collect(Collectors.toSet());
    }

    private static Stream<Scope> parts(AppliedModel model) {
        return Stream.concat(
                model.queues().stream().map(AppliedModel.Queue::scope),
                Stream.of(
                                model.delays(),
                                model.settings(),
                                model.actuation().stream().toList())
                        .flatMap(List::stream)
                        .map(AppliedModel.Part::scope));
    }

    private static Stream<Fact> behind(Scope scope, List<String> names) {
        return names.stream().filter(scope::has).flatMap(name -> scope.restsOn(name).stream());
    }
}
