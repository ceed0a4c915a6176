package org.detsyn.synthesis.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Stored;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Trials;

/** One variant of a stored boundary. Asking it for what it lacks ends a study as inapplicable. */
final class Subject {
    private final Stored stored;
    private final Variant variant;
    private final Oracle oracle;
    private final Optional<Plan> plan;
    private final Optional<Trials> trials;
    private final Optional<List<Time>> provedLatencies;

    Subject(Stored stored, Variant variant, Oracle oracle) {
        this.stored = stored;
        this.variant = variant;
        this.oracle = oracle;
        plan = stored.plan(variant);
        trials = variant.guarantee().oracle().flatMap(name -> Trials.of(oracle, stored.site(variant)));
        provedLatencies = plan.filter(tables -> isProved()).flatMap(Plan::provedLatencies);
    }

    Boundary boundary() {
        return stored.boundary();
    }

    Variant variant() {
        return variant;
    }

    boolean hasOracle() {
        return trials.isPresent();
    }

    boolean isProved() {
        return variant.guarantee()
                .offsets()
                .filter(both -> both.heavier().proved())
                .isPresent();
    }

    Plan plan() {
        return plan.orElseThrow(() -> new InapplicableException("the selected mechanism is beyond the kernel"));
    }

    Table table(Flow flow) {
        return plan().tables().get(flows().indexOf(flow));
    }

    /** The selected mechanism's model, under other traffic than the declared. */
    Network network(Flow altered) {
        return new Network(
                stored.site(variant), altered, stored.model(variant.selected()).orElseThrow());
    }

    Trials trials() {
        return trials.orElseThrow(() -> new InapplicableException("no oracle simulates this carrier"));
    }

    Trials trials(Candidate other) {
        return new Trials(oracle, stored.problem().site(variant.name(), other.mechanism()));
    }

    Declaration.Commitments commitments() {
        return boundary()
                .declaration()
                .commitments()
                .orElseThrow(() -> new InapplicableException("a static contract has no changes"));
    }

    Offsets offsets() {
        return variant.guarantee().offsets().orElseThrow();
    }

    Flow flow(String regime) {
        return stored.problem().flow(regime).orElseThrow();
    }

    /** The admitted regimes. */
    List<Flow> flows() {
        return variant.guarantee().services().stream()
                .filter(Service::admitted)
                .map(service -> flow(service.regime()))
                .toList();
    }

    Service service(Flow flow) {
        return variant.guarantee().service(flow.name());
    }

    /** The step with the largest bound, which has the least room to spare. */
    Step hardestStep(Flow flow) {
        return service(flow).steps().stream()
                .max(Comparator.comparing(Step::bound))
                .orElseThrow();
    }

    /** The size that takes the greatest share of the rate that its step guarantees. */
    Size fullestSize(Flow flow) {
        return plan.stream()
                .flatMap(present -> table(flow).rows().stream())
                .map(Table.Row::top)
                .max(Comparator.comparing(top -> flow.load(top.size()).ratioTo(top.throughput(top.size()))))
                .map(OperatingPoint::size)
                .orElse(flow.largest());
    }

    /** The other mechanisms that only the oracle could judge. */
    List<Candidate> reactive() {
        return variant.candidates().stream()
                .filter(candidate -> candidate.model().isEmpty()
                        && !candidate.points().isEmpty()
                        && !candidate.mechanism().equals(variant.guarantee().mechanism()))
                .toList();
    }

    /** A size under the contract's step for it, held to its requirements alone. */
    Load load(Flow flow, Size size) {
        Step step = service(flow).stepFor(size);
        return Load.of(flow, size, step.controls(), step.grant());
    }

    /** The latency to which a load must return after a change, as the search for the offsets judged it. */
    Time settled(Load load) {
        return provedLatencies
                .map(latencies -> latencies.get(flows().indexOf(load.flow())))
                .orElseGet(() -> service(load.flow()).stepFor(load.size()).bound());
    }

    Load lightest() {
        return ends().get(0);
    }

    Load heaviest() {
        List<Load> ends = ends();
        return ends.get(ends.size() - 1);
    }

    boolean reconfigures() {
        return heaviest().grant().exceeds(lightest().grant());
    }

    private List<Load> ends() {
        return flows().stream()
                .flatMap(flow -> Stream.of(load(flow, flow.smallest()), load(flow, flow.largest())))
                .sorted(Comparator.comparing(Load::grant)
                        .thenComparing(load -> load.flow().load(load.size())))
                .toList();
    }
}
