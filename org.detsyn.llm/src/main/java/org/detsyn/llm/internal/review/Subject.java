package org.detsyn.llm.internal.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.model.Facts;
import org.detsyn.synthesis.internal.workflow.FoldDeclaration;
import org.detsyn.synthesis.internal.workflow.Problem;

/**
 * A carrier under review.
 *
 * @param problem the traffic that it is to carry, if the Card has a request
 */
record Subject(Carrier carrier, Optional<Problem> problem) {
    /** Each carrier that a request uses, or else each that is declared. */
    static List<Subject> in(List<Request> requests, List<Carrier> carriers) {
        if (requests.isEmpty()) {
            return carriers.stream()
                    .map(carrier -> new Subject(carrier, Optional.empty()))
                    .toList();
        }
        return requests.stream()
                .flatMap(request -> request.legs().stream()
                        .map(leg -> new Subject(leg.carrier(), Optional.of(FoldDeclaration.into(request, leg)))))
                .toList();
    }

    static Stream<Fact> facts(Variant variant) {
        return Facts.scopes(variant).flatMap(scope -> scope.facts().stream());
    }

    /** Empty if the fact is absent, is no quantity, or has no one value. */
    static Optional<Quantity> quantity(Scope scope, String name) {
        try {
            boolean visible = scope.has(name)
                    || scope.facts().stream().anyMatch(fact -> fact.name().equals(name));
            return visible && scope.value(name) instanceof Value.Scalar scalar
                    ? Optional.of(scalar.quantity())
                    : Optional.empty();
        } catch (EvaluationException noValue) {
            return Optional.empty();
        }
    }

    static Optional<Rational> magnitude(Scope scope, String name, Dimension dimension) {
        return quantity(scope, name)
                .filter(value -> value.dimension().equals(dimension))
                .map(Quantity::magnitude);
    }

    /** A default stands in the library, so its defect is shown on the carrier that leaves it to the default. */
    Diagnostic warn(String code, Fact fact, String message) {
        return Review.defect(code, fact.name(), fact.isDefault() ? carrier.position() : fact.position(), message);
    }
}
