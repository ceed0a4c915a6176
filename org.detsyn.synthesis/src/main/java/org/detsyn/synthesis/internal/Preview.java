package org.detsyn.synthesis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Shortfall;
import org.detsyn.synthesis.internal.table.Sizing;
import org.detsyn.synthesis.internal.workflow.Problem;
import org.detsyn.synthesis.internal.workflow.ProveTable;

/**
 * What the kernel alone says of one mechanism and one regime, quickly enough for an editor. It uses the Card's or the
 * library's model, tries the largest size only, and verifies nothing.
 *
 * @param bound at the least grant that serves, or else the best that any grant gives; infinite if none is stable
 * @param shortfall the requirement that it misses
 */
public record Preview(Site site, Flow flow, Bound<Time> bound, Optional<Shortfall> shortfall) {
    /** One for each regime; none if the mechanism has no model, or its model cannot be evaluated. */
    public static List<Preview> of(Problem problem, Site site) {
        try {
            return site.mechanism().model().stream()
                    .flatMap(model -> ProveTable.sizings(problem.flows(), site, model).stream())
                    .map(sizings ->
                            sizings.stream().map(sizing -> of(problem, sizing)).toList())
                    .max(Comparator.comparing(previews -> previews.stream()
                            .filter(preview -> preview.shortfall.isEmpty())
                            .count()))
                    .orElse(List.of());
        } catch (ModelException | BadInputException unusable) {
            return List.of();
        }
    }

    private static Preview of(Problem problem, Sizing sizing) {
        Network network = sizing.network();
        Size size = network.flow().largest();
        OptionalLong provable = problem.isDynamic() ? sizing.leastProvable() : OptionalLong.empty();
        long level = provable.orElseGet(() -> sizing.leastServing(size).orElse(sizing.highest()));
        return new Preview(
                network.site(), network.flow(), network.latency(sizing.at(size, level)), sizing.shortfall(size, level));
    }
}
