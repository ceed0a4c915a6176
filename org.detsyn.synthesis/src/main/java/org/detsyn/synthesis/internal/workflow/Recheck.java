package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Stored;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Service;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.trial.Trials;

/** Puts one stored variant through the checks of steps 3 to 5 again, taking its table and offsets as given. */
public final class Recheck {
    private final Stored stored;
    private final Variant variant;
    private final Guarantee guarantee;
    private final Oracle oracle;

    public Recheck(Stored stored, Variant variant, Oracle oracle) {
        this.stored = stored;
        this.variant = variant;
        this.oracle = oracle;
        guarantee = variant.guarantee();
    }

    /** Returns what was checked, in words. */
    public String run() throws Refusal {
        Optional<Trials> trials = Trials.of(oracle, stored.site(variant));
        if (trials.isEmpty() && guarantee.oracle().isPresent()) {
            throw new BadInputException("this contract was verified by "
                    + guarantee.oracle().get() + ". Name that oracle with --oracle-command.");
        }
        Optional<Plan> plan = stored.plan(variant);
        if (plan.isEmpty()) {
            return remeasure();
        }
        Envelope envelope = recompute(plan.get());
        var verification = new VerifyOnOracle(plan.get(), trials);
        verification.confirm();
        if (trials.isPresent() && guarantee.offsets().isPresent()) {
            refuse(new AuditChanges(envelope.corners().get(0), trials.get(), envelope.offsets()).ofAll());
        }
        refuse(SweepRegistration.breachAtCorners(envelope, oracle));
        int steps = guarantee.services().stream()
                .mapToInt(service -> service.steps().size())
                .sum();
        return "steps recomputed: " + steps + "; deployments: "
                + envelope.corners().size() + "; "
                + (trials.isPresent()
                        ? "points measured: " + verification.points().size()
                        : "unverified, since there is no oracle");
    }

    private String remeasure() throws Refusal {
        Assessment again = new SettleOnOracle(stored.problem(), stored.site(variant), oracle).assess("");
        Optional<Guarantee> found = again.guarantee()
                .filter(now -> guarantee.services().stream()
                        .filter(Service::admitted)
                        .allMatch(service -> now.service(service.regime()).admitted()));
        require(found.isPresent(), again.candidate().reason());
        return "points measured: " + again.candidate().points().size();
    }

    private Envelope recompute(Plan plan) throws Refusal {
        boolean proved = guarantee
                .offsets()
                .filter(offsets ->
                        offsets.heavier().proved() || offsets.lighter().proved())
                .isPresent();
        Shift offsets = guarantee
                .offsets()
                .map(both -> new Shift(both.heavier().value(), both.lighter().value()))
                .orElse(Shift.NONE);
        List<Bounded> corners = new ArrayList<>();
        var tried = new Deployments(plan)
                .within(guarantee.envelope())
                .orElseThrow(() -> Refusal.at(5, "the envelope holds more deployments than can be checked"));
        for (Map<String, Quantity> deployment : tried) {
            Plan deployed = plan.deployedWith(deployment);
            String where = deployment.isEmpty() ? "" : "with " + Words.settings(deployment) + ", ";
            Optional<Bounded> corner = proved ? Bounded.proved(deployed) : Bounded.steady(deployed);
            if (corner.isEmpty()) {
                throw Refusal.at(
                        3,
                        where
                                + deployed.steadyShortfall()
                                        .orElse(
                                                "the kernel does not prove the changes that the contract calls proved"));
            }
            require(
                    !proved || offsets.safest(corner.get().covering()).equals(offsets),
                    where + "the offsets are not those that the proof needs");
            corners.add(corner.get());
        }
        refuse(plan.commitments().flatMap(offsets::misfit));
        var envelope = new Envelope(guarantee.envelope(), corners, offsets);
        for (int table = 0; table < plan.tables().size(); table++) {
            compare(envelope.service(table));
        }
        return envelope;
    }

    /** A stored figure may be looser than today's, but never tighter. */
    private void compare(Service now) throws Refusal {
        Service then = guarantee.service(now.regime());
        require(
                !now.latency().exceeds(then.latency()),
                now.regime() + ": the bound is " + Words.up(now.latency()) + ", over the stored "
                        + Words.down(then.latency()));
        require(
                !then.leastLatency().exceeds(now.leastLatency()),
                now.regime() + ": the least latency is under the stored one");
        for (Step step : then.steps()) {
            Step recomputed = now.stepFor(step.largestSize());
            require(
                    recomputed.grant().equals(step.grant())
                            && recomputed.occupancy().compareTo(step.occupancy()) <= 0
                            && !recomputed.bound().exceeds(step.bound()),
                    now.regime() + ": the step up to " + Words.down(step.largestSize())
                            + " does not follow from its controls");
        }
    }

    private static void require(boolean holds, String otherwise) throws Refusal {
        refuse(holds ? Optional.empty() : Optional.of(otherwise));
    }

    private static void refuse(Optional<String> breach) throws Refusal {
        if (breach.isPresent()) {
            throw Refusal.at(4, breach.get());
        }
    }
}
