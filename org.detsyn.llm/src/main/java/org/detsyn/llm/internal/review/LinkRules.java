package org.detsyn.llm.internal.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Hop;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.model.Facts;

/** Sets the delays of links against the length of the medium. */
final class LinkRules {
    private static final String DELAY = "delay";
    private static final String REACH = "reach";
    private static final Rational LIGHT_SECONDS_PER_METRE = Rational.of(1, 299_792_458);
    /** People round light's 3.3356 us/km down to 3.3. */
    private static final Rational LEAST_SECONDS_PER_METRE = LIGHT_SECONDS_PER_METRE.times(Rational.of(98, 100));

    private LinkRules() {}

    static Stream<Diagnostic> unquantified(Subject subject, Variant variant) {
        return links(variant)
                .filter(link -> !link.scope().has(DELAY))
                .map(link -> Review.defect(
                        "link-without-delay",
                        link.name(),
                        link.position(),
                        "link " + link.name()
                                + " states no delay, so every bound counts it as none. State one, if only 0 s."));
    }

    static Stream<Diagnostic> ignoresReach(Subject subject, Variant variant) {
        Scope scope = variant.scope();
        Optional<Rational> farthest = longest(scope);
        List<Hop> timed = links(variant).filter(link -> link.scope().has(DELAY)).toList();
        boolean counted = timed.stream()
                .flatMap(link -> link.scope().restsOn(DELAY).stream())
                .anyMatch(fact -> fact.name().equals(REACH));
        if (farthest.isEmpty() || timed.isEmpty() || counted) {
            return Stream.empty();
        }
        List<Optional<Rational>> delays = timed.stream()
                .map(link -> Subject.magnitude(link.scope(), DELAY, Dimension.TIME))
                .toList();
        Rational perMetre = Subject.magnitude(scope, "fibreDelay", Dimension.TIME.dividedBy(Dimension.LENGTH))
                .orElse(LEAST_SECONDS_PER_METRE);
        Time needed = new Time(farthest.get().times(perMetre));
        Time stated = new Time(delays.stream().flatMap(Optional::stream).reduce(Rational.ZERO, Rational::plus));
        if (delays.stream().anyMatch(Optional::isEmpty) || !needed.exceeds(stated)) {
            return Stream.empty();
        }
        return Stream.of(subject.warn(
                "delay-ignores-reach",
                timed.get(0).scope().fact(DELAY),
                "no link's delay follows reach: the links state " + Words.down(stated) + ", but "
                        + new Quantity(farthest.get(), Dimension.LENGTH) + " takes at least " + Words.down(needed)
                        + ", so bounds are too low there. Compute the delay from reach."));
    }

    static Stream<Diagnostic> fasterThanLight(Subject subject, Variant variant) {
        return Facts.scopes(variant)
                .flatMap(
                        scope -> scope.facts().stream()
                                .filter(fact -> fact.name().matches("(?i).*(delay|propagation).*"))
                                .filter(fact -> Subject.magnitude(
                                                scope, fact.name(), Dimension.TIME.dividedBy(Dimension.LENGTH))
                                        .filter(LEAST_SECONDS_PER_METRE::exceeds)
                                        .isPresent())
                                .map(
                                        fact -> subject.warn(
                                                "faster-than-light",
                                                fact,
                                                fact.name() + " is " + scope.value(fact.name())
                                                        + ", but light takes 3.34 us/km in a vacuum and about 5 us/km in fibre. Check its unit.")));
    }

    private static Optional<Rational> longest(Scope scope) {
        try {
            return Optional.of(REACH)
                    .filter(name -> scope.has(name)
                            && (scope.fact(name).role().isRange()
                                    || Subject.quantity(scope, name).isPresent()))
                    .map(name -> scope.range(name).high())
                    .filter(high -> high.dimension().equals(Dimension.LENGTH))
                    .map(Quantity::magnitude);
        } catch (EvaluationException noValue) {
            return Optional.empty();
        }
    }

    private static Stream<Hop> links(Variant variant) {
        return variant.path().stream().filter(Hop::isLink);
    }
}
