package org.detsyn.synthesis.internal;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.quantity.Measure;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Point;

/** Values as a message gives them, rounded so that the sentence stays true. */
public final class Words {
    private Words() {}

    /** For a bound, or something that is needed. */
    public static String up(Measure<?> value) {
        return Quantities.readable(value, RoundingMode.CEILING);
    }

    /** For a measurement, or something that is allowed. */
    public static String down(Measure<?> value) {
        return Quantities.readable(value, RoundingMode.FLOOR);
    }

    public static String percent(Rational share) {
        return share.times(Rational.of(100))
                        .round(1, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString() + " %";
    }

    public static String settings(Map<String, Quantity> values) {
        return new TreeMap<>(values)
                .entrySet().stream()
                        .map(value ->
                                value.getKey() + " = " + Quantities.readable(value.getValue(), RoundingMode.HALF_EVEN))
                        .collect(Collectors.joining(", "));
    }

    public static String envelope(List<Guarantee.Limit> limits) {
        return limits.stream()
                .map(limit -> limit.parameter() + " " + limit.low()
                        + (limit.low().equals(limit.high()) ? "" : " .. " + limit.high()))
                .collect(Collectors.joining(", "));
    }

    /** The largest first. */
    public static String terms(List<Point.Term> terms) {
        return terms.stream()
                .sorted(Comparator.comparing(Point.Term::value).reversed())
                .map(term -> term.name() + " " + up(term.value()))
                .collect(Collectors.joining(" + "));
    }
}
