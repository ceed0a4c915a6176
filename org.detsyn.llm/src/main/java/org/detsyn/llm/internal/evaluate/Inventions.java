package org.detsyn.llm.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.llm.internal.handler.LlmHandler;

/** Finds what a model holds that comes from no fact. */
final class Inventions {
    /** These give a model its structure, as in a round trip of twice the reach. */
    private static final Set<Quantity> STRUCTURAL = Set.of(Quantity.of(0), Quantity.of(1), Quantity.of(2));

    private Inventions() {}

    static Stream<String> in(Request request, LlmHandler.Attempt attempt) {
        Leg leg = request.legs().stream()
                .filter(each -> each.carrier().name().equals(attempt.carrier()))
                .findFirst()
                .orElseThrow();
        return attempt.submitted().stream()
                .flatMap(model -> Stream.concat(
                        numbers(model),
                        request.parseModel(model, leg, attempt.mechanism()).diagnostics().stream()
                                .filter(problem -> problem.code().equals(Code.UNKNOWN_NAME.id()))
                                .map(problem -> problem.position().text())));
    }

    private static Stream<String> numbers(String model) {
        List<String> numbers = new ArrayList<>();
        Parsing.file(new Source("model.card", model)).blocks().stream()
                .flatMap(BlockSyntax::withDescendants)
                .flatMap(block -> block.facts().stream())
                .forEach(fact -> fact.walk(expr -> {
                    if (expr instanceof Expr.Literal literal
                            && literal.value().magnitude().signum() != 0
                            && !STRUCTURAL.contains(literal.value())) {
                        numbers.add(CardWriter.expression(literal));
                    }
                }));
        return numbers.stream();
    }
}
