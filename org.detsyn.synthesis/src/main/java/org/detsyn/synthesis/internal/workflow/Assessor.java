package org.detsyn.synthesis.internal.workflow;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.ExternalFactException;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Trials;

/** Takes one mechanism of one variant through steps 3 to 5. */
final class Assessor {
    private final Problem problem;
    private final Site site;
    private final Oracle oracle;
    private final Consumer<String> progress;
    private List<Point> points = List.of();

    Assessor(Problem problem, Site site, Oracle oracle, Consumer<String> progress) {
        this.problem = problem;
        this.site = site;
        this.oracle = oracle;
        this.progress = progress;
    }

    Assessment assess(Approach approach) {
        Optional<String> text = approach instanceof Approach.ByModel modelled
                ? Optional.of(modelled.model().textFor(site.carrier().name(), site.name()))
                : Optional.empty();
        Refusal refusal;
        try {
            Omissions.requireEveryQueue(site);
            if (approach instanceof Approach.ByModel modelled) {
                return byModel(modelled.model(), text);
            }
            if (approach instanceof Approach.ByOracle beyond) {
                progress.accept("step 4, measuring");
                return new SettleOnOracle(problem, site, oracle).assess(beyond.reason());
            }
            refusal = Refusal.at(3, ((Approach.None) approach).reason());
        } catch (Refusal refused) {
            refusal = refused;
        } catch (ExternalFactException missing) {
            refusal = Refusal.at(
                    3,
                    "it needs " + missing.fact()
                            + ", which the Card declares external. Supply it, in the Card or with --set.");
        } catch (ModelException | EvaluationException unusable) {
            refusal = Refusal.ofModel(String.valueOf(unusable.getMessage()).replaceFirst("\\.$", ""));
        } catch (ScenarioException unusable) {
            refusal = Refusal.at(4, "the oracle cannot run it: " + unusable.getMessage());
        }
        return Assessment.refused(site, text, points, refusal);
    }

    private Assessment byModel(Model model, Optional<String> text) throws Refusal {
        progress.accept("step 3, proving the table");
        ProveTable proof = ProveTable.best(problem, site, model);
        Plan leanest = proof.plan();
        Optional<Trials> trials = Trials.of(oracle, site);
        verify(leanest, trials);
        if (!leanest.isViable()) {
            throw Refusal.at(
                    3,
                    leanest.refused().stream()
                            .map(refused -> refused.leanest().flow().name() + ": " + refused.reason())
                            .collect(Collectors.joining(" ")));
        }
        progress.accept("step 4, finding the offsets");
        Timed timed = FindOffsets.of(leanest, proof, trials);
        Plan plan = timed.bounded().plan();
        if (!plan.equals(leanest)) {
            verify(plan, trials);
        }
        progress.accept("step 5, sweeping the registration space");
        Envelope envelope = new SweepRegistration(timed).sweep(oracle);
        return Assessment.admitted(
                site,
                text,
                points,
                guarantee(timed, envelope, trials),
                MeasureMargin.findings(plan, proof.sizings(), trials));
    }

    private void verify(Plan plan, Optional<Trials> trials) throws Refusal {
        progress.accept("step 4, verifying on the oracle");
        var verification = new VerifyOnOracle(plan, trials);
        points = inDeclaredOrder(verification.points().stream(), Point::regime);
        verification.confirm();
    }

    private Guarantee guarantee(Timed timed, Envelope envelope, Optional<Trials> trials) {
        Plan plan = timed.bounded().plan();
        Stream<Service> served = IntStream.range(0, plan.tables().size()).mapToObj(envelope::service);
        Stream<Service> refused = plan.refused().stream()
                .map(regime -> Service.refused(regime.leanest().flow().name(), regime.reason()));
        Table first = plan.tables().get(0);
        return new Guarantee(
                site.name(),
                first.network().ports(first.peak()),
                inDeclaredOrder(Stream.concat(served, refused), Service::regime),
                plan.commitments().map(dynamic -> timed.recorded(envelope.offsets())),
                envelope.limits(),
                plan.commitments().isPresent() ? site.clockError() : Time.ZERO,
                trials.map(used -> oracle.name()));
    }

    private <T> List<T> inDeclaredOrder(Stream<T> items, Function<T, String> regime) {
        List<String> order = problem.flows().stream().map(Flow::name).toList();
        return items.sorted(Comparator.comparing(item -> order.indexOf(regime.apply(item))))
                .toList();
    }
}
