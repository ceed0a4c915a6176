package org.detsyn.synthesis.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.OracleSetup;
import org.detsyn.synthesis.internal.workflow.Problem;

/** A stored boundary brought back to life from the Card and the models inside it, for the kernel and the oracle. */
public final class Stored {
    private final Boundary boundary;
    private final Problem problem;
    private final Map<String, Model> models = new ConcurrentHashMap<>();

    public Stored(Boundary boundary) {
        this.boundary = boundary;
        problem = Problem.reload("the contract's Card", boundary.card());
    }

    public Boundary boundary() {
        return boundary;
    }

    public Problem problem() {
        return problem;
    }

    /** The selected mechanism, as the request deploys it. */
    public Site site(Variant variant) {
        return problem.site(variant.name(), variant.guarantee().mechanism());
    }

    public OracleSetup oracleSetup(Variant variant) {
        return new OracleSetup(site(variant));
    }

    /** Empty for a mechanism beyond the kernel. */
    public Optional<Model> model(Candidate candidate) {
        return candidate
                .model()
                .map(text -> models.computeIfAbsent(text, unseen -> problem.model(candidate.mechanism(), text)));
    }

    /** The stored tables of the admitted regimes; empty if the selected mechanism is beyond the kernel. */
    public Optional<Plan> plan(Variant variant) {
        return model(variant.selected())
                .map(model -> new Plan(
                        problem.declaration().commitments(),
                        variant.guarantee().services().stream()
                                .filter(Service::admitted)
                                .map(service -> table(site(variant), model, service))
                                .toList(),
                        List.of()));
    }

    private Table table(Site site, Model model, Service service) {
        Flow flow = problem.flow(service.regime())
                .orElseThrow(() -> new BadInputException(
                        "the contract serves " + service.regime() + ", which its Card does not declare."));
        SortedMap<Size, Map<String, Quantity>> steps = new TreeMap<>();
        service.steps().forEach(step -> steps.put(step.largestSize(), step.controls()));
        if (steps.isEmpty() || !steps.lastKey().equals(flow.largest())) {
            throw new BadInputException(
                    "the contract's table for " + service.regime() + " does not end at its largest size.");
        }
        return Table.of(new Network(site, flow, model), steps);
    }
}
