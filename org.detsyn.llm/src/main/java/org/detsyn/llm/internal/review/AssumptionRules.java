package org.detsyn.llm.internal.review;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.Preview;
import org.detsyn.synthesis.internal.model.Facts;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.workflow.Problem;

/** Looks for verdicts that hang on what nobody has established. */
final class AssumptionRules {
    private static final List<Rational> ERRORS = List.of(Rational.of(5, 4), Rational.of(3, 4));
    /** What an assumed zero is tried at, since no factor moves it. */
    private static final List<Quantity> LEAST =
            List.of(Quantities.parse("1 B"), Quantities.parse("1 us"), Quantities.parse("1 Mb/s"));

    private AssumptionRules() {}

    /** Asks the kernel again with each assumption a little off. Defaults are left to {@link #perfectTiming}. */
    static Stream<Diagnostic> fragile(Subject subject, Variant variant) {
        if (subject.problem().isEmpty()) {
            return Stream.empty();
        }
        Problem problem = subject.problem().get();
        List<Site> sites = Site.all(subject.carrier(), variant);
        Set<String> served = served(problem, sites, Map.of());
        return Facts.scopes(variant)
                .flatMap(scope -> scope.facts().stream()
                        .filter(fact -> !served.isEmpty()
                                && isAssumed(fact)
                                && !fact.isDefault()
                                && fact.role() == Fact.Role.VALUE)
                        .flatMap(fact -> Subject.quantity(scope, fact.name()).stream()
                                .flatMap(value -> near(value).stream())
                                .flatMap(other -> {
                                    Set<String> lost = new LinkedHashSet<>(served);
                                    lost.removeAll(served(problem, sites, Map.of(fact.name(), other)));
                                    return Stream.of(lost)
                                            .filter(regimes -> !regimes.isEmpty())
                                            .map(regimes -> subject.warn(
                                                    "fragile-assumption",
                                                    fact,
                                                    fact.name() + " is only assumed to be " + scope.value(fact.name())
                                                            + ", and at " + other + " no modelled mechanism of "
                                                            + variant.name() + " serves " + String.join(", ", regimes)
                                                            + ". Measure it, or have the vendor state it."));
                                })
                                .limit(1)));
    }

    static Stream<Diagnostic> perfectTiming(Subject subject, Variant variant) {
        return Stream.of("clockError", "actuationJitter")
                .filter(name -> subject.problem().filter(Problem::isDynamic).isPresent())
                .map(variant.scope()::fact)
                .filter(Fact::isDefault)
                .map(
                        fact -> subject.warn(
                                "perfect-timing",
                                fact,
                                subject.carrier().name() + " states no " + fact.name()
                                        + ", so the offsets of a dynamic contract allow none. State what the equipment achieves."));
    }

    private static boolean isAssumed(Fact fact) {
        return fact.provenance()
                .filter(provenance -> provenance.tag().equals("assumed"))
                .isPresent();
    }

    /** A count has no neighbours that are only a little off. */
    private static List<Quantity> near(Quantity value) {
        if (value.magnitude().signum() == 0) {
            return LEAST.stream()
                    .filter(least -> least.dimension().equals(value.dimension()))
                    .toList();
        }
        return ERRORS.stream()
                .filter(error -> !value.dimension().equals(Dimension.NONE))
                .map(value.magnitude()::times)
                .map(other -> value.withMagnitude(value.dimension().equals(Dimension.SIZE) ? other.ceil() : other))
                .toList();
    }

    /** The regimes that some mechanism serves, with these facts changed. */
    private static Set<String> served(Problem problem, List<Site> sites, Map<String, Quantity> changed) {
        return sites.stream()
                .flatMap(site -> Preview.of(problem, site.deployedWith(changed)).stream())
                .filter(preview -> preview.shortfall().isEmpty())
                .map(preview -> preview.flow().name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
