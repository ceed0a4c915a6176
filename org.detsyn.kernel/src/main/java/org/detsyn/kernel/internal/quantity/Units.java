package org.detsyn.kernel.internal.quantity;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The units that a quantity may be written in. Case matters, since {@code b} is a bit and {@code B} a byte. */
public final class Units {
    private static final Map<String, Quantity> SIMPLE = new LinkedHashMap<>();

    /** What to offer for each dimension: one spelling of each everyday unit. */
    private static final List<String> PREFERRED = List.of(
            "s", "ms", "us", "ns", "B", "kB", "MB", "GB", "KiB", "MiB", "b", "b/s", "kb/s", "Mb/s", "Gb/s", "Hz", "kHz",
            "MHz", "GHz", "m", "km", "us/km", "ns/m", "%", "ppm");

    static {
        define(Dimension.TIME, Rational.ONE, "s", "sec");
        define(Dimension.TIME, power(-3), "ms", "msec");
        define(Dimension.TIME, power(-6), "us", "\u00b5s", "\u03bcs", "usec");
        define(Dimension.TIME, power(-9), "ns", "nsec");
        define(Dimension.TIME, power(-12), "ps");
        define(Dimension.TIME, Rational.of(60), "min");
        define(Dimension.TIME, Rational.of(3600), "h");
        defineMultiples(Dimension.SIZE, Rational.ONE, "B", "byte", "bytes", "Byte", "Bytes", "octet", "octets");
        defineMultiples(Dimension.SIZE, Rational.of(1, 8), "b", "bit", "bits");
        define(Dimension.SIZE, Rational.of(125), "Kbit");
        define(Dimension.SIZE, Rational.of(1L << 10), "KiB");
        define(Dimension.SIZE, Rational.of(1L << 20), "MiB");
        define(Dimension.SIZE, Rational.of(1L << 30), "GiB");
        defineMultiples(Dimension.RATE, Rational.of(1, 8), "bps");
        define(Dimension.RATE, Rational.of(125), "Kbps");
        defineMultiples(Dimension.FREQUENCY, Rational.ONE, "Hz", "Bd", "baud");
        define(Dimension.LENGTH, Rational.ONE, "m");
        define(Dimension.LENGTH, power(3), "km");
        define(Dimension.NONE, power(-2), "%");
        define(Dimension.NONE, power(-6), "ppm");
        define(Dimension.NONE, power(-9), "ppb");
    }

    private Units() {}

    /** One of this unit, which may be a quotient such as {@code Gb/s}. */
    public static Optional<Quantity> find(String symbol) {
        int slash = symbol.indexOf('/');
        if (slash < 0) {
            return Optional.ofNullable(SIMPLE.get(symbol));
        }
        Quantity above = SIMPLE.get(symbol.substring(0, slash));
        Quantity below = SIMPLE.get(symbol.substring(slash + 1));
        return above == null || below == null ? Optional.empty() : Optional.of(above.dividedBy(below));
    }

    /** The everyday units of a dimension. */
    public static List<String> of(Dimension dimension) {
        return PREFERRED.stream()
                .filter(symbol -> find(symbol).orElseThrow().dimension().equals(dimension))
                .toList();
    }

    /** The units that an unknown symbol may stand for: those that differ from it only in case. */
    public static List<String> respellings(String symbol) {
        int slash = symbol.indexOf('/');
        if (slash >= 0) {
            List<String> below = respellings(symbol.substring(slash + 1));
            return respellings(symbol.substring(0, slash)).stream()
                    .flatMap(above -> below.stream().map(unit -> above + "/" + unit))
                    .toList();
        }
        if (SIMPLE.containsKey(symbol)) {
            return List.of(symbol);
        }
        if (symbol.equals("KB")) {
            return List.of("kB", "KiB");
        }
        if (symbol.endsWith("Bps")) {
            return Stream.of("B/s", "b/s")
                    .flatMap(rate -> respellings(symbol.replace("Bps", rate)).stream())
                    .distinct()
                    .toList();
        }
        return SIMPLE.keySet().stream().filter(symbol::equalsIgnoreCase).toList();
    }

    /** Why a symbol is not a unit, and what to write. */
    public static String explain(String symbol) {
        List<String> meant = respellings(symbol);
        if (meant.size() > 1) {
            return "the unit '" + symbol + "' is ambiguous; write '" + String.join("' or '", meant)
                    + "' (b is a bit, B a byte, k is 1000 and Ki 1024)";
        }
        return "'" + symbol + "' is not a unit; "
                + (meant.isEmpty()
                        ? "units include us, ms, B, kB, Mb/s, Gb/s, kHz, km and %"
                        : "write '" + meant.get(0) + "'");
    }

    private static void defineMultiples(Dimension dimension, Rational one, String... symbols) {
        List<String> prefixes = List.of("", "k", "M", "G", "T");
        for (int i = 0; i < prefixes.size(); i++) {
            for (String symbol : symbols) {
                define(dimension, one.times(power(3 * i)), prefixes.get(i) + symbol);
            }
        }
    }

    private static void define(Dimension dimension, Rational magnitude, String... symbols) {
        for (String symbol : symbols) {
            SIMPLE.put(symbol, new Quantity(magnitude, dimension));
        }
    }

    private static Rational power(int exponent) {
        return Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent));
    }
}
