package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.Handler;
import org.detsyn.synthesis.internal.contract.Finding;
import org.detsyn.synthesis.internal.model.Site;

/** Step 2: puts the mechanisms in order, and gets a model of each from the Card or the handler. */
final class WalkMechanisms {
    private final Problem problem;
    private final Handler handler;
    private final Oracle oracle;
    private final List<Finding> findings = new ArrayList<>();

    WalkMechanisms(Problem problem, Handler handler, Oracle oracle) {
        this.problem = problem;
        this.handler = handler;
        this.oracle = oracle;
    }

    /** By mechanism, in the order in which to try them. */
    Map<String, Approach> approaches(Consumer<String> progress) {
        List<String> declared = problem.carrier().variants().stream()
                .flatMap(variant -> variant.mechanisms().stream())
                .map(Mechanism::name)
                .distinct()
                .toList();
        if (declared.isEmpty()) {
            throw new BadInputException(
                    problem.leg().position() + ": " + problem.carrier().name() + " has no mechanism between "
                            + problem.leg().from() + " and " + problem.leg().to() + ". Add one, or widen the span.");
        }
        List<String> preferred = declared.size() > 1 ? handler.order(problem.card(), declared) : declared;
        Map<String, Approach> approaches = new LinkedHashMap<>();
        Stream.concat(preferred.stream().filter(declared::contains), declared.stream())
                .distinct()
                .forEachOrdered(mechanism -> {
                    progress.accept("modelling " + mechanism);
                    approaches.put(mechanism, approach(mechanism));
                });
        return approaches;
    }

    /** The defects that the handler reported on the way. */
    List<Finding> findings() {
        return findings.stream().distinct().toList();
    }

    private Approach approach(String mechanism) {
        Optional<Model> authored = Site.named(problem.carrier(), mechanism)
                .get(0)
                .mechanism()
                .model()
                .filter(model -> !model.isStandard());
        if (authored.isPresent()) {
            return new Approach.ByModel(authored.get());
        }
        Handler.Proposal proposal = handler.model(new CardWorkbench(problem, mechanism, oracle, findings::add));
        if (proposal instanceof Handler.Modelled modelled) {
            Request.ParsedModel parsed = problem.request().parseModel(modelled.text(), problem.leg(), mechanism);
            return parsed.model()
                    .<Approach>map(Approach.ByModel::new)
                    .orElseGet(() -> new Approach.None("its model is not valid: "
                            + parsed.diagnostics().stream()
                                    .filter(Diagnostic::isError)
                                    .map(Diagnostic::message)
                                    .collect(Collectors.joining(" "))));
        }
        return proposal instanceof Handler.BeyondKernel beyond
                ? new Approach.ByOracle(beyond.reason())
                : new Approach.None(((Handler.Declined) proposal).reason());
    }
}
