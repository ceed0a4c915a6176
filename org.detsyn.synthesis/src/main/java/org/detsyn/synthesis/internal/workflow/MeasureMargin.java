package org.detsyn.synthesis.internal.workflow;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.ExternalFactException;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.synthesis.internal.Search;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Finding;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Sizing;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Trials;

/** Measures the least grant that keeps up, and sets it and the contract's grants against the Card's {@code grantMargin}. */
final class MeasureMargin {
    private static final String FACT = "grantMargin";
    /** A claim this near to what the contract needs agrees with it. */
    private static final Rational TOLERANCE = Rational.of(1, 200);

    private MeasureMargin() {}

    static List<Finding> findings(Plan plan, List<Sizing> sizings, Optional<Trials> trials) {
        Table table = plan.tables().stream()
                .max(Comparator.comparing(each -> each.flow().load(each.flow().largest())))
                .orElseThrow();
        Optional<Rational> claim = claim(plan.site());
        if (claim.isEmpty() || table.peak().grant().signum() <= 0) {
            return List.of();
        }
        List<Rational> needed = plan.tables().stream()
                .flatMap(each -> each.flow().samples().stream().map(size -> headroom(each.flow(), each.pointAt(size))))
                .sorted()
                .toList();
        Rational most = needed.get(needed.size() - 1);
        boolean tooLittle = most.compareTo(claim.get()) > 0;
        if (!tooLittle && claim.get().minus(most).compareTo(TOLERANCE) <= 0) {
            return List.of();
        }
        Sizing sizing = sizings.stream()
                .filter(each -> each.network().flow().equals(table.flow()))
                .findFirst()
                .orElseThrow();
        String message = "the Card plans " + Words.percent(claim.get()) + " over the payload rate, which is "
                + (tooLittle ? "too little" : "more than needed") + ": on "
                + plan.site().variant().name() + " the requirements take " + between(needed.get(0), most) + "."
                + trials.map(oracle -> floor(sizing, oracle)).orElse("");
        return List.of(new Finding(FACT, message));
    }

    private static Optional<Rational> claim(Site site) {
        try {
            return site.scope().optional(FACT).map(Quantity::asNumber);
        } catch (ExternalFactException unclaimed) {
            return Optional.empty();
        }
    }

    private static String floor(Sizing sizing, Trials trials) {
        Flow flow = sizing.network().flow();
        OperatingPoint light = leastSustained(sizing, trials, flow.smallest());
        OperatingPoint heavy = leastSustained(sizing, trials, flow.largest());
        String measured = " The least grant that keeps up on the oracle has "
                + between(headroom(flow, light), headroom(flow, heavy));
        if (light.size().equals(heavy.size())) {
            return measured + ".";
        }
        Rational slope = heavy.grant().minus(light.grant()).ratioTo(heavy.size().minus(light.size()));
        BigDecimal intercept =
                light.grant().minus(light.size().times(slope)).bytes().round(0, RoundingMode.HALF_EVEN);
        return measured + " (about " + slope.round(4, RoundingMode.HALF_EVEN) + " x size "
                + (intercept.signum() < 0 ? "- " : "+ ") + intercept.abs() + " B).";
    }

    private static OperatingPoint leastSustained(Sizing sizing, Trials trials, Size size) {
        Flow flow = sizing.network().flow();
        long guess = sizing.leanest(size);
        LongPredicate sustains = level -> sizing.at(size, level).grant().signum() > 0
                && trials.oracle()
                        .sustains(trials.steady(flow, size, sizing.ladder().at(level)));
        return sizing.at(
                size, Search.least(0, sizing.highest(), guess, sustains).orElse(guess));
    }

    private static Rational headroom(Flow flow, OperatingPoint point) {
        return Rational.ONE.dividedBy(point.efficiency(flow, point.size())).minus(Rational.ONE);
    }

    private static String between(Rational one, Rational other) {
        return Stream.of(one, other).sorted().map(Words::percent).distinct().collect(Collectors.joining(" to "));
    }
}
