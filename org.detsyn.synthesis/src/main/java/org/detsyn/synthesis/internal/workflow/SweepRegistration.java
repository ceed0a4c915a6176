package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Search;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.model.Axis;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.trial.Evidence;
import org.detsyn.synthesis.internal.trial.Trials;

/**
 * Step 5: grows a box of deployments around the requested one, a parameter at a time, while the kernel keeps every
 * requirement at all its corners. The oracle then checks those corners.
 */
final class SweepRegistration {
    private static final int MAX_PARAMETERS = 6;

    private final Timed timed;
    private final Plan plan;
    private final List<Axis> axes;
    private final Deployments deployments;
    private final long[] low;
    private final long[] high;
    private final Map<Map<String, Quantity>, Optional<Bounded>> known = new HashMap<>();

    SweepRegistration(Timed timed) {
        this.timed = timed;
        plan = timed.bounded().plan();
        axes = plan.site().variant().registration().stream().map(Axis::new).toList();
        if (axes.size() > MAX_PARAMETERS) {
            throw new BadInputException(plan.site().carrier().position() + ": a carrier may have " + MAX_PARAMETERS
                    + " registration parameters, but this has " + axes.size() + ". Give the others a value.");
        }
        deployments = new Deployments(plan);
        low = new long[axes.size()];
        high = new long[axes.size()];
        known.put(Map.of(), Optional.of(timed.bounded()));
    }

    Envelope sweep(Oracle oracle) throws Refusal {
        for (int axis = 0; axis < axes.size(); axis++) {
            grow(high, axis, axes.get(axis).highest());
            grow(low, axis, axes.get(axis).lowest());
        }
        // Offsets that are only measured may fail far from where they were measured.
        while (true) {
            Optional<Envelope> envelope = envelope();
            if (envelope.isPresent() && breachAtCorners(envelope.get(), oracle).isEmpty()) {
                return envelope.get();
            }
            Arrays.setAll(low, axis -> low[axis] / 2);
            Arrays.setAll(high, axis -> high[axis] / 2);
        }
    }

    /** What the oracle finds at the corners other than the requested deployment. */
    static Optional<String> breachAtCorners(Envelope envelope, Oracle oracle) throws Refusal {
        for (Bounded corner : envelope.corners().subList(1, envelope.corners().size())) {
            Site site = corner.plan().site();
            Optional<Trials> trials = Trials.of(oracle, site);
            String where = "with " + Words.settings(site.deployment()) + ", ";
            Optional<String> steady = steadyBreach(corner.plan(), trials);
            Optional<String> breach = steady.or(() -> trials.filter(
                            found -> corner.plan().commitments().isPresent())
                    .flatMap(found -> new AuditChanges(corner, found, envelope.offsets()).ofExtremes()));
            if (breach.isPresent() && (steady.isPresent() || corner.proved())) {
                throw Refusal.refuted(5, where + breach.get());
            }
            if (breach.isPresent()) {
                return Optional.of(where + breach.get());
            }
        }
        return Optional.empty();
    }

    private static Optional<String> steadyBreach(Plan plan, Optional<Trials> trials) {
        return plan.tables().stream()
                .flatMap(table -> Stream.of(table.rows().get(0).top(), table.peak())
                        .distinct()
                        .map(top -> Evidence.of(table.network(), top, true, trials)))
                .flatMap(evidence -> evidence.refutation().or(evidence::breach).stream())
                .findFirst();
    }

    private void grow(long[] side, int axis, long end) {
        LongPredicate holds = index -> {
            side[axis] = index;
            return envelope().isPresent();
        };
        side[axis] = holds.test(end) ? end : Search.bisect(end, 0, holds);
    }

    private Optional<Envelope> envelope() {
        List<Guarantee.Limit> limits = IntStream.range(0, axes.size())
                .mapToObj(index -> axes.get(index).limit(low[index], high[index]))
                .toList();
        Optional<List<Map<String, Quantity>>> tried = deployments.within(limits);
        if (tried.isEmpty()) {
            return Optional.empty();
        }
        List<Bounded> corners = new ArrayList<>();
        for (Map<String, Quantity> deployment : tried.get()) {
            Optional<Bounded> corner = known.computeIfAbsent(deployment, this::bounded);
            if (corner.isEmpty()) {
                return Optional.empty();
            }
            corners.add(corner.get());
        }
        if (plan.commitments().isEmpty()) {
            return Optional.of(new Envelope(limits, corners, Shift.NONE));
        }
        // Elsewhere in the box the offsets move by as much as the kernel's would.
        Shift moved = corners.stream()
                .map(Bounded::covering)
                .reduce(Shift::safest)
                .orElseThrow()
                .minus(timed.bounded().covering());
        Shift offsets = timed.offsets().plus(moved);
        return offsets.misfit(plan.commitments().get()).isPresent()
                ? Optional.empty()
                : Optional.of(new Envelope(limits, corners, offsets));
    }

    private Optional<Bounded> bounded(Map<String, Quantity> deployment) {
        try {
            Plan deployed = plan.deployedWith(deployment);
            return timed.bounded().proved() ? Bounded.proved(deployed) : Bounded.steady(deployed);
        } catch (ModelException | EvaluationException meaningless) {
            return Optional.empty();
        }
    }
}
