package org.detsyn.synthesis.internal.workflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.card.dsl.internal.plain.ClientChanges;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.synthesis.internal.contract.Finding;

/** A problem after step 2: each of its mechanisms has a model, or a reason why not. */
public record Segment(Problem problem, Map<String, Approach> approaches, List<Finding> reported) {
    public static Segment walk(Request request, Leg leg, Tools tools) {
        Problem problem = FoldDeclaration.into(request, leg);
        var walk = new WalkMechanisms(problem, tools.handler(), tools.oracle());
        return new Segment(problem, walk.approaches(tools.progress()), walk.findings());
    }

    public Verdicts decide(Tools tools) {
        return Verdicts.reach(problem, approaches, reported, tools);
    }

    public Optional<Model> model(String mechanism) {
        return approaches.get(mechanism) instanceof Approach.ByModel modelled
                ? Optional.of(modelled.model())
                : Optional.empty();
    }

    /** The same carrier and models, for the client as it appears at this place in a chain. */
    public Segment seenWith(ClientChanges changes) {
        Problem changed =
                Problem.reload(problem.carrier().name(), problem.request().text(problem.leg(), changes));
        Map<String, Approach> rebound = new LinkedHashMap<>(approaches);
        rebound.replaceAll((mechanism, approach) -> model(mechanism)
                .<Approach>map(model -> new Approach.ByModel(
                        changed.model(mechanism, model.textFor(problem.carrier().name(), mechanism))))
                .orElse(approach));
        return new Segment(changed, rebound, reported);
    }
}
