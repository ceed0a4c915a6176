package org.detsyn.synthesis.internal.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Parameter;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.contract.Guarantee;

/** Round values of a registration parameter, numbered outwards from the request's default, which is 0. */
public final class Axis {
    private static final Rational MAX_POINTS = Rational.of(1000);
    private static final Rational TEN = Rational.of(10);

    private final String name;
    private final Range range;
    private final Quantity origin;
    private final Rational step;

    public Axis(Parameter parameter) {
        name = parameter.name();
        range = parameter.range();
        origin = parameter.defaultValue();
        step = stepFor(range);
    }

    public long lowest() {
        return index(range.low()).floor().minus(index(origin).ceil()).longValueExact() * distinct(range.low());
    }

    public long highest() {
        return index(range.high()).ceil().minus(index(origin).floor()).longValueExact() * distinct(range.high());
    }

    public Quantity at(long offset) {
        if (offset == 0) {
            return origin;
        }
        Rational nearest = offset < 0 ? index(origin).ceil() : index(origin).floor();
        return origin.withMagnitude(nearest.plus(Rational.of(offset))
                .times(step)
                .max(range.low().magnitude())
                .min(range.high().magnitude()));
    }

    public Guarantee.Limit limit(long low, long high) {
        return new Guarantee.Limit(name, at(low), at(high), origin);
    }

    /** The requested deployment, and then each combination of these values. Each names only what differs from the request. */
    public static List<Map<String, Quantity>> combinations(
            List<Guarantee.Limit> limits, Function<Guarantee.Limit, Stream<Quantity>> values) {
        List<Map<String, Quantity>> combinations = List.of(Map.of());
        for (Guarantee.Limit limit : limits) {
            combinations = combinations.stream()
                    .flatMap(others -> values.apply(limit).map(value -> {
                        Map<String, Quantity> further = new TreeMap<>(others);
                        if (!value.equals(limit.requested())) {
                            further.put(limit.parameter(), value);
                        }
                        return further;
                    }))
                    .toList();
        }
        return Stream.concat(Stream.of(Map.<String, Quantity>of()), combinations.stream())
                .distinct()
                .toList();
    }

    public static Stream<Quantity> ends(Guarantee.Limit limit) {
        return Stream.of(limit.low(), limit.high()).distinct();
    }

    private int distinct(Quantity end) {
        return end.magnitude().equals(origin.magnitude()) ? 0 : 1;
    }

    private Rational index(Quantity value) {
        return value.magnitude().dividedBy(step);
    }

    /** The least power of ten that cuts the range into few enough points. */
    private static Rational stepFor(Range range) {
        Rational finest =
                range.high().magnitude().minus(range.low().magnitude()).dividedBy(MAX_POINTS);
        Rational step = Rational.ONE;
        while (step.compareTo(finest) < 0) {
            step = step.times(TEN);
        }
        while (!range.whole() && finest.signum() > 0 && step.dividedBy(TEN).compareTo(finest) >= 0) {
            step = step.dividedBy(TEN);
        }
        return step;
    }
}
