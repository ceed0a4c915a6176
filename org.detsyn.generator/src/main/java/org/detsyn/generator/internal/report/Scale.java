package org.detsyn.generator.internal.report;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Units;

/** An axis. It takes values in base units, and chooses its unit and its ends once it has seen them all. */
final class Scale {
    private static final Map<Dimension, List<String>> UNITS = Map.of(
            Dimension.TIME, List.of("s", "ms", "us", "ns"),
            Dimension.SIZE, List.of("MB", "kB", "B"),
            Dimension.RATE, List.of("Gb/s", "Mb/s", "kb/s", "b/s"),
            Dimension.FREQUENCY, List.of("GHz", "MHz", "kHz", "Hz"),
            Dimension.LENGTH, List.of("km", "m"));

    private static final double LEAST_IN_UNIT = 3;
    private static final double WIDE_RATIO = 8;
    private static final double INTERVALS = 8;
    private static final double PADDING = 0.03;
    private static final double SLACK = 1e-9;
    private static final List<Double> ROUND = List.of(1.0, 2.0, 5.0, 10.0);
    private static final MathContext DIGITS = new MathContext(9);

    private final String title;
    private final List<String> symbols;
    private final List<String> categories;
    private final DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    private boolean mayBeLogarithmic;
    private boolean whole = true;

    private Scale(String title, List<String> symbols, List<String> categories) {
        this.title = title;
        this.symbols = symbols;
        this.categories = categories;
    }

    static Scale of(String title, Dimension dimension) {
        return new Scale(title, UNITS.getOrDefault(dimension, List.of()), List.of());
    }

    static Scale time(String title) {
        return of(title, Dimension.TIME);
    }

    static Scale percent(String title) {
        return new Scale(title, List.of("%"), List.of());
    }

    /** Its values are indices, from the top. */
    static Scale rows(List<String> names) {
        return new Scale("", List.of(), names);
    }

    Scale fromZero() {
        seen.accept(0);
        return this;
    }

    Scale logarithmicIfWide() {
        mayBeLogarithmic = true;
        return this;
    }

    void see(double value) {
        seen.accept(value);
        whole &= value == Math.rint(value);
    }

    /** Turns values into the axis's unit, as decimals that every Java prints alike. */
    DoubleFunction<BigDecimal> inUnit() {
        double unit = sizeOf(symbol());
        return value -> tidy(value / unit);
    }

    /** Padding keeps the highest and lowest marks off the frame. */
    ObjectNode json(boolean padded) {
        ObjectNode axis = JsonNodeFactory.instance.objectNode();
        axis.put("title", title).put("unit", symbol().replace("us", "\u00b5s"));
        if (!categories.isEmpty()) {
            categories.forEach(axis.putArray("rows")::add);
            return axis;
        }
        double low = seen.getMin() / sizeOf(symbol());
        double high = seen.getMax() / sizeOf(symbol());
        if (mayBeLogarithmic && low > 0 && high / low > WIDE_RATIO) {
            return axis.put("log", true)
                    .put("min", tidy(roundBelow(low * 0.9)))
                    .put("max", tidy(roundAbove(high * 1.1)));
        }
        double width = high > low ? high - low : Math.max(Math.abs(high), 1);
        double step = Math.max(roundAbove(width / INTERVALS), whole && symbols.isEmpty() ? 1 : 0);
        double room = padded ? width * PADDING : 0;
        return axis.put("step", tidy(step))
                .put("min", tidy(Math.floor((low > 0 ? Math.max(0, low - room) : low) / step + SLACK) * step))
                .put(
                        "max",
                        tidy(Math.max(Math.ceil((high + room) / step - SLACK), Math.floor(low / step + SLACK) + 1)
                                * step));
    }

    private String symbol() {
        double reach = Math.max(Math.abs(seen.getMin()), Math.abs(seen.getMax()));
        return symbols.stream()
                .filter(symbol -> reach / sizeOf(symbol) >= LEAST_IN_UNIT)
                .findFirst()
                .orElse(symbols.isEmpty() ? "" : symbols.get(symbols.size() - 1));
    }

    private static double sizeOf(String symbol) {
        return Units.find(symbol).map(one -> one.magnitude().doubleValue()).orElse(1.0);
    }

    private static double roundAbove(double value) {
        return roundNear(value).filter(round -> round >= value).min().orElse(value);
    }

    private static double roundBelow(double value) {
        return roundNear(value).filter(round -> round <= value).max().orElse(value);
    }

    private static DoubleStream roundNear(double value) {
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
        return ROUND.stream().mapToDouble(round -> round * decade);
    }

    private static BigDecimal tidy(double value) {
        return new BigDecimal(value).round(DIGITS).stripTrailingZeros();
    }
}
