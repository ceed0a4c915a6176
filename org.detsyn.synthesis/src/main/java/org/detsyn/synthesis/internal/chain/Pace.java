package org.detsyn.synthesis.internal.chain;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.model.Axis;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Sizing;
import org.detsyn.synthesis.internal.workflow.ProveTable;
import org.detsyn.synthesis.internal.workflow.Segment;

/**
 * How fast one carrier of a chain can serve one regime, by the kernel.
 *
 * @param least no packet is faster, in any deployment
 * @param fastest the bound with the largest grant
 * @param leanest the bound with the least stable grant
 */
record Pace(Time least, Time fastest, Time leanest) {
    /** For the slowest variant, with its best mechanism. Empty if some variant has no finite bound. */
    static Optional<Pace> of(Segment segment, Flow flow) {
        List<Optional<Pace>> variants = segment.problem().carrier().variants().stream()
                .map(variant -> Site.all(segment.problem().carrier(), variant).stream()
                        .flatMap(site -> of(segment, site, flow))
                        .reduce((one, other) -> one.merged(other, Time::min)))
                .toList();
        return variants.contains(Optional.<Pace>empty())
                ? Optional.empty()
                : variants.stream().flatMap(Optional::stream).reduce((one, other) -> one.merged(other, Time::max));
    }

    /** From the fastest at an ease of 0 to the leanest at 1, and slower still beyond. */
    Time budget(Rational ease) {
        return ease.compareTo(Rational.ONE) > 0
                ? leanest.times(ease)
                : fastest.plus(leanest.minus(fastest).times(ease));
    }

    private Pace merged(Pace other, BinaryOperator<Time> pick) {
        return new Pace(least.min(other.least), pick.apply(fastest, other.fastest), pick.apply(leanest, other.leanest));
    }

    private static Stream<Pace> of(Segment segment, Site site, Flow flow) {
        try {
            return segment.model(site.name()).stream()
                    .flatMap(model -> ProveTable.sizings(List.of(flow), site, model).stream())
                    .flatMap(sizings -> of(sizings.get(0)).stream())
                    .toList()
                    .stream();
        } catch (ModelException | EvaluationException unusable) {
            // Step 3 will say what is wrong with this model.
            return Stream.empty();
        }
    }

    private static Optional<Pace> of(Sizing sizing) {
        Size largest = sizing.network().flow().largest();
        Bound<Time> leanest = sizing.changing(sizing.leanest(largest)).latency();
        return sizing.changing(sizing.highest())
                .latency()
                .finite()
                .map(fastest -> new Pace(
                        least(sizing), fastest, leanest.finite().orElse(fastest).max(fastest)));
    }

    private static Time least(Sizing sizing) {
        Network network = sizing.network();
        List<Guarantee.Limit> ranges = network.site().variant().registration().stream()
                .map(Axis::new)
                .map(axis -> axis.limit(axis.lowest(), axis.highest()))
                .toList();
        return Axis.combinations(ranges, Axis::ends).stream()
                .map(corner -> network.deployedWith(corner)
                        .at(network.flow().smallest(), sizing.ladder().at(sizing.highest()))
                        .fixed()
                        .least())
                .reduce(Time::min)
                .orElseThrow();
    }
}
