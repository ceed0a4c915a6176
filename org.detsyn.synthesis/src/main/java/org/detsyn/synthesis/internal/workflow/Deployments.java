package org.detsyn.synthesis.internal.workflow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Parameter;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.model.Axis;
import org.detsyn.synthesis.internal.table.Plan;

/**
 * The deployments that stand for a whole envelope. For most parameters the two ends will do. But the delay of a slotted
 * queue rises and falls as its grant or period moves, so a parameter that reaches one is tried at every value.
 */
final class Deployments {
    private static final int MOST = 128;

    private final Set<String> uneven;
    private final Set<String> whole;

    Deployments(Plan plan) {
        Set<String> behindQueues = plan.tables().stream()
                .flatMap(table -> table.network().factsBehindSlottedQueues(table.peak()).stream())
                .collect(Collectors.toSet());
        uneven = plan.site().variant().registration().stream()
                .filter(parameter -> behindQueues.contains(parameter.fact().name()))
                .map(Parameter::name)
                .collect(Collectors.toSet());
        whole = plan.site().variant().registration().stream()
                .filter(parameter -> parameter.range().whole())
                .map(Parameter::name)
                .collect(Collectors.toSet());
    }

    /** The requested one first. Empty if the envelope holds too many to try. */
    Optional<List<Map<String, Quantity>>> within(List<Guarantee.Limit> limits) {
        Rational count = limits.stream().map(this::count).reduce(Rational.ONE, Rational::times);
        return count.compareTo(Rational.of(MOST)) > 0
                ? Optional.empty()
                : Optional.of(Axis.combinations(limits, this::values));
    }

    private Rational count(Guarantee.Limit limit) {
        Rational width = limit.high().magnitude().minus(limit.low().magnitude());
        if (width.signum() == 0) {
            return Rational.ONE;
        }
        if (!uneven.contains(limit.parameter())) {
            return Rational.of(2);
        }
        return whole.contains(limit.parameter()) ? width.plus(Rational.ONE) : Rational.of(MOST + 1);
    }

    private Stream<Quantity> values(Guarantee.Limit limit) {
        if (!uneven.contains(limit.parameter())) {
            return Axis.ends(limit);
        }
        return LongStream.range(0, count(limit).longValueExact())
                .mapToObj(step ->
                        limit.low().withMagnitude(limit.low().magnitude().plus(Rational.of(step))));
    }
}
