package org.detsyn.synthesis.internal.workflow;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Oracle;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.synthesis.Workbench;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Finding;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Sizing;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Evidence;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Trials;

/** The handler's tools, on the same kernel and oracle that the workflow itself uses afterwards. */
final class CardWorkbench implements Workbench {
    private final Problem problem;
    private final String mechanism;
    private final Oracle oracle;
    private final Consumer<Finding> findings;
    private final List<Site> sites;
    private Optional<Model> model = Optional.empty();

    CardWorkbench(Problem problem, String mechanism, Oracle oracle, Consumer<Finding> findings) {
        this.problem = problem;
        this.mechanism = mechanism;
        this.oracle = oracle;
        this.findings = findings;
        sites = Site.named(problem.carrier(), mechanism);
    }

    @Override
    public String card() {
        return problem.card();
    }

    @Override
    public String carrier() {
        return problem.carrier().name();
    }

    @Override
    public String mechanism() {
        return mechanism;
    }

    @Override
    public Answer lookUp(String fact) {
        return inEachVariant(site -> new Answer(true, new FactFinder(problem, site).describe(fact)));
    }

    @Override
    public Answer submit(String text) {
        Request.ParsedModel parsed = problem.request().parseModel(text, problem.leg(), mechanism);
        model = parsed.model();
        String diagnostics =
                parsed.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
        return new Answer(
                model.isPresent(),
                model.isPresent() ? ("The model type-checks.\n" + diagnostics).strip() : diagnostics);
    }

    @Override
    public Answer bound(String regime, String size) {
        return inEachVariant(site -> evidence(site, regime, size, Optional.empty()));
    }

    @Override
    public Answer steady(String regime, String size) {
        return inEachVariant(site -> evidence(site, regime, size, Optional.of(trials(site))));
    }

    @Override
    public Answer transition(String regime, String fromSize, String toSize, String offset) {
        return inEachVariant(site -> {
            Flow flow = flow(regime);
            Time spacing = problem.declaration()
                    .commitments()
                    .orElseThrow(() ->
                            new BadInputException("the client announces no changes, so there is no transition to run"))
                    .spacing();
            Table table = ProveTable.best(problem, site, model()).plan().tables().stream()
                    .filter(each -> each.flow().equals(flow))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "by this model no grant serves " + regime + ", so there is no transition to run"));
            List<Load> loads = List.of(Load.of(table, size(flow, fromSize)), Load.of(table, size(flow, toSize)));
            Measurement run = oracle.measure(
                    trials(site).change(loads.get(0), loads.get(1), spacing, Quantities.parseTime(offset)));
            return new Answer(
                    true,
                    Trials.breach(loads, run)
                            .map(breach -> "unsafe: " + breach)
                            .orElse("safe: the worst latency is " + Words.down(Exact.picos(run.worstLatencyPs()))));
        });
    }

    @Override
    public Answer audit() {
        return inEachVariant(site -> {
            Assessment assessment =
                    new Assessor(problem, site, oracle, step -> {}).assess(new Approach.ByModel(model()));
            return new Answer(!assessment.modelAtFault(), verdict(assessment));
        });
    }

    @Override
    public Answer reportDefect(String fact, String message) {
        try {
            findings.accept(new Finding(new FactFinder(problem, sites.get(0)).qualify(fact), message));
            return new Answer(true, "Recorded.");
        } catch (BadInputException unknown) {
            return new Answer(false, String.valueOf(unknown.getMessage()));
        }
    }

    private static String verdict(Assessment assessment) {
        Candidate candidate = assessment.candidate();
        if (assessment.modelAtFault()) {
            return candidate.reason();
        }
        String refusals = assessment.guarantee().stream()
                .flatMap(guarantee -> guarantee.services().stream())
                .flatMap(service -> service.refusal().map(reason -> " " + service.regime() + ": " + reason).stream())
                .collect(Collectors.joining());
        return "the model stands, and the mechanism is " + (candidate.admitted() ? "admitted: " : "refused: ")
                + candidate.reason() + refusals
                + candidate
                        .bound()
                        .map(bound -> (candidate.admitted()
                                        ? " The worst bound is "
                                        : " At the least stable grants the worst bound is ")
                                + Words.up(bound) + ".")
                        .orElse("")
                + candidate
                        .measured()
                        .map(measured -> " The worst measurement is " + Words.down(measured) + ".")
                        .orElse(" No oracle has checked it.");
    }

    private Answer evidence(Site site, String regime, String sizeText, Optional<Trials> trials) {
        Flow flow = flow(regime);
        Size size = size(flow, sizeText);
        Sizing sizing = ProveTable.best(problem, site, model())
                .sizings()
                .get(problem.flows().indexOf(flow));
        long level = sizing.leastServing(size).orElseGet(() -> sizing.leanest(size));
        Evidence evidence = Evidence.of(sizing.network(), sizing.at(size, level), true, trials);
        Point point = evidence.point();
        return new Answer(
                evidence.refutation().isEmpty(),
                "grant " + Words.up(point.grant())
                        + (point.controls().isEmpty() ? "" : " (" + Words.settings(point.controls()) + ")")
                        + point.bound()
                                .map(bound ->
                                        "; bound " + Words.up(bound.latency()) + " = " + Words.terms(bound.terms()))
                                .orElse("")
                        + point.measured()
                                .filter(measured -> point.bound().isPresent())
                                .map(measured -> "; measured " + Words.down(measured.latency()))
                                .orElse("")
                        + sizing.shortfall(size, level)
                                .map(missed -> "; the mechanism cannot serve this size: " + missed)
                                .orElse("")
                        + evidence.refutation()
                                .map(counterExample -> "; the model is refuted: " + counterExample)
                                .orElse(""));
    }

    private Answer inEachVariant(Function<Site, Answer> tool) {
        try {
            List<Answer> answers = sites.stream().map(tool).toList();
            return new Answer(
                    answers.stream().allMatch(Answer::ok),
                    IntStream.range(0, sites.size())
                            .mapToObj(index -> sites.get(index).variant().name() + ": "
                                    + answers.get(index).text())
                            .collect(Collectors.joining("\n")));
        } catch (BadInputException | ModelException | ScenarioException mistake) {
            return new Answer(false, String.valueOf(mistake.getMessage()));
        }
    }

    private Model model() {
        return model.orElseThrow(() -> new BadInputException("submit a model that type-checks first"));
    }

    private Trials trials(Site site) {
        return Trials.of(oracle, site)
                .orElseThrow(() -> new BadInputException("this carrier has no oracle, so nothing can be measured"));
    }

    private Flow flow(String regime) {
        return problem.flow(regime)
                .orElseThrow(() -> new BadInputException("there is no regime '" + regime + "'; the regimes are "
                        + problem.flows().stream().map(Flow::name).collect(Collectors.joining(", "))));
    }

    private static Size size(Flow flow, String text) {
        Size size = Quantities.parseSize(text);
        if (flow.smallest().exceeds(size)
                || size.exceeds(flow.largest())
                || !size.bytes().isInteger()) {
            throw new BadInputException("the size must be whole bytes from " + Quantities.exact(flow.smallest())
                    + " to " + Quantities.exact(flow.largest()));
        }
        return size;
    }
}
