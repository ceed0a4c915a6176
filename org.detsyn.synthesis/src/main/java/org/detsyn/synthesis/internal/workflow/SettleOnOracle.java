package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Parameter;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.contract.Finding;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.model.Axis;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.trial.Evidence;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Transitions;
import org.detsyn.synthesis.internal.trial.Trials;

/**
 * Step 4 for a mechanism that the kernel cannot express. It runs with each control at the top of its range, and is
 * admitted only for the requested deployment, since nothing says how a measurement carries over to another.
 */
final class SettleOnOracle {
    private final Problem problem;
    private final Site site;
    private final Oracle oracle;
    private final Map<String, Quantity> controls;

    SettleOnOracle(Problem problem, Site site, Oracle oracle) {
        this.problem = problem;
        this.site = site;
        this.oracle = oracle;
        controls = site.mechanism().controls().stream()
                .collect(Collectors.toMap(
                        Parameter::name, control -> control.range().high()));
    }

    Assessment assess(String whyNoModel) throws Refusal {
        Trials trials = Trials.of(oracle, site)
                .orElseThrow(() -> Refusal.at(
                        4,
                        "only an oracle could judge it (" + whyNoModel
                                + "), and there is none. Name one with --oracle-command."));
        List<Point> points = new ArrayList<>();
        List<Service> services = new ArrayList<>();
        for (Flow flow : problem.flows()) {
            List<Evidence> evidence = flow.samples().stream()
                    .map(size -> Evidence.unbounded(trials, load(flow, size)))
                    .toList();
            evidence.forEach(each -> points.add(each.point()));
            services.add(service(flow, evidence));
        }
        boolean dynamic = problem.isDynamic();
        List<String> refusals =
                services.stream().flatMap(service -> service.refusal().stream()).toList();
        Optional<String> refusal = refusals.size() == services.size() || (dynamic && !refusals.isEmpty())
                ? Optional.of(String.join(" ", refusals))
                : breachInChanges(trials, services);
        if (refusal.isPresent()) {
            return Assessment.refused(site, Optional.empty(), points, Refusal.at(4, refusal.get()));
        }
        var finding = new Finding(
                site.name(),
                "no bound stands behind this mechanism (" + whyNoModel
                        + "), so the contract rests on the oracle's runs alone.");
        return Assessment.admitted(site, Optional.empty(), points, guarantee(services), List.of(finding));
    }

    private Load load(Flow flow, Size size) {
        return Load.of(flow, size, controls, Size.ZERO);
    }

    private Service service(Flow flow, List<Evidence> evidence) {
        Function<Evidence, Time> latency =
                each -> each.point().measured().orElseThrow().latency();
        Optional<Evidence> breached =
                evidence.stream().filter(each -> each.breach().isPresent()).max(Comparator.comparing(latency));
        if (breached.isPresent()) {
            return Service.refused(
                    flow.name(), "on the oracle, " + breached.get().breach().orElseThrow() + ".");
        }
        Time least = evidence.stream()
                .map(each -> each.point().measured().orElseThrow())
                .map(run -> run.latency().minus(run.jitter()))
                .reduce(Time::min)
                .orElseThrow();
        Optional<Time> allowed = Stream.concat(
                        flow.requirements().latency().stream(), flow.requirements().jitter().map(least::plus).stream())
                .reduce(Time::min);
        if (allowed.isEmpty()) {
            return Service.refused(
                    flow.name(),
                    "a measurement is no bound, so " + flow.name() + " needs a 'require latency' to be held to.");
        }
        Time promised = allowed.get();
        var step = new Step(flow.largest(), Size.ZERO, controls, Rational.ONE.dividedBy(site.tenants()), promised);
        return new Service(flow.name(), Optional.empty(), List.of(step), Time.ZERO, promised);
    }

    private Optional<String> breachInChanges(Trials trials, List<Service> services) {
        var transitions = new Transitions(
                problem.flows(),
                (flow, size) -> load(flow, size)
                        .heldTo(services.get(problem.flows().indexOf(flow)).latency()));
        return problem.declaration()
                .commitments()
                .flatMap(commitments -> firstBreach(trials, transitions, commitments.spacing()))
                .map(breach -> "on the oracle, after a change, " + breach + ".");
    }

    private static Optional<String> firstBreach(Trials trials, Transitions transitions, Time spacing) {
        Stream<List<Load>> pairs = transitions.pairs().stream().map(Transitions.Pair::loads);
        return Stream.concat(pairs, Stream.of(transitions.sequence()))
                .map(loads -> trials.breach(loads, trials.changing(loads, spacing, Time.ZERO, Time.ZERO)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Guarantee guarantee(List<Service> services) {
        var none = new Offsets.Offset(Time.ZERO, false, Optional.empty());
        return new Guarantee(
                site.name(),
                site.mechanism().at().stream()
                        .map(element -> new Guarantee.Port(element, Optional.empty(), Optional.empty()))
                        .toList(),
                services,
                problem.declaration().commitments().map(dynamic -> new Offsets(none, none)),
                site.variant().registration().stream()
                        .map(parameter -> new Axis(parameter).limit(0, 0))
                        .toList(),
                Time.ZERO,
                Optional.of(oracle.name()));
    }
}
