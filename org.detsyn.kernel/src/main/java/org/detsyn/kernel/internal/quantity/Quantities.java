package org.detsyn.kernel.internal.quantity;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detsyn.kernel.internal.BadInputException;

/** Reads and writes quantities as people and Cards do. No locale has any effect. */
public final class Quantities {
    public static final int MAX_DIGITS = 100;
    public static final int MAX_EXPONENT = 30;

    private static final int READABLE_DIGITS = 5;
    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*+|\\.[0-9]++)(?:[eE]([+-]?[0-9]++))?");
    private static final Pattern QUANTITY = Pattern.compile(
            "([+-]?) ?([0-9.]++(?:[eE][+-]?[0-9]++)?) ?([\\p{L}%]++(?:/\\p{L}++)?)?(?: ?/ ?([0-9]++))?");
    private static final Pattern GROUPED = Pattern.compile("[0-9][,' _\u2019][0-9]");
    private static final Pattern GROUPED_BY_POINT = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");

    /** The units to print in, largest first. */
    private static final Map<Dimension, List<String>> NATURAL = Map.of(
            Dimension.TIME,
            List.of("s", "ms", "us", "ns"),
            Dimension.SIZE,
            List.of("GB", "MB", "kB", "B"),
            Dimension.RATE,
            List.of("Gb/s", "Mb/s", "kb/s", "b/s"),
            Dimension.FREQUENCY,
            List.of("GHz", "MHz", "kHz", "Hz"),
            Dimension.LENGTH,
            List.of("km", "m"),
            Dimension.TIME.dividedBy(Dimension.LENGTH),
            List.of("us/km"));

    private Quantities() {}

    /** Reads {@code 13.4 kB}, {@code 1e3us}, {@code 4} or {@code 100 us / 3}; throws {@link BadInputException}. */
    public static Quantity parse(String text) {
        String plain = text.replaceAll("[\\s\\p{Z}\u200b\ufeff]+", " ")
                .replace('\u2212', '-')
                .strip();
        Matcher parts = QUANTITY.matcher(plain);
        if (!parts.matches()) {
            throw new BadInputException(
                    GROUPED.matcher(plain).find()
                            ? groupedDigits(plain)
                            : "'" + brief(plain) + "' is not a quantity; write a number and its unit, such as 125 us");
        }
        Quantity value = literal(parts.group(2), Objects.requireNonNullElse(parts.group(3), ""));
        if (parts.group(4) != null) {
            Rational divisor = number(parts.group(4));
            if (divisor.signum() == 0) {
                throw new BadInputException("'" + brief(plain) + "' divides by zero");
            }
            value = value.dividedBy(Quantity.of(divisor));
        }
        return parts.group(1).equals("-")
                ? value.withMagnitude(value.magnitude().negate())
                : value;
    }

    /** As {@link #parse(String)}, and refuses any other dimension. Zero needs no unit. */
    public static Quantity parse(String text, Dimension wanted) {
        Quantity value = parse(text);
        boolean bare = value.dimension().equals(Dimension.NONE);
        if (value.dimension().equals(wanted) || (bare && value.magnitude().signum() == 0)) {
            return new Quantity(value.magnitude(), wanted);
        }
        String units = String.join(", ", Units.of(wanted));
        throw new BadInputException("'" + text.strip() + "' "
                + (bare ? "has no unit" : "is " + value.dimension().description()) + ", but "
                + wanted.description() + " is needed" + (units.isEmpty() ? "" : "; use one of " + units));
    }

    public static Time parseTime(String text) {
        return parse(text, Dimension.TIME).asTime();
    }

    public static Size parseSize(String text) {
        return parse(text, Dimension.SIZE).asSize();
    }

    public static Rate parseRate(String text) {
        return parse(text, Dimension.RATE).asRate();
    }

    /** An unsigned number with a unit, which may be empty; throws {@link BadInputException}. */
    public static Quantity literal(String digits, String unit) {
        Quantity number = Quantity.of(number(digits));
        if (unit.isEmpty()) {
            return number;
        }
        Quantity one = Units.find(unit).orElseThrow(() -> new BadInputException(Units.explain(brief(unit))));
        boolean indivisible =
                one.dimension().equals(Dimension.SIZE) && one.magnitude().compareTo(Rational.ONE) <= 0;
        if (indivisible && GROUPED_BY_POINT.matcher(digits).matches()) {
            throw new BadInputException("'" + digits + " " + unit + "' is ambiguous; write " + digits.replace(".", "")
                    + " " + unit + " if the point groups thousands, or " + digits + "0 " + unit + " for the fraction");
        }
        return number.times(one);
    }

    /** What to say of a number whose digits are split by a comma or a space. */
    public static String groupedDigits(String text) {
        String number = brief(text);
        String joined = number.replaceAll("(?<=[0-9])[,'\\p{Z}_\u2019](?=[0-9])", "");
        if (!number.contains(",")) {
            return "'" + number + "' has its digits in groups; write "
                    + (joined.indexOf('.') == joined.lastIndexOf('.') ? joined : joined.replace(".", ""));
        }
        String decimal = number.replace(',', '.');
        return number.matches("[^,]*,[0-9]{1,2}(?![0-9])[^,]*|0,[^,]*")
                ? "'" + number + "' has a decimal comma; write " + decimal
                : "the comma in '" + number + "' is ambiguous; write " + joined
                        + " if it groups thousands, and a point if it marks decimals";
    }

    private static Rational number(String text) {
        if (text.length() > MAX_DIGITS) {
            throw new BadInputException("'" + brief(text) + "' has more than " + MAX_DIGITS + " digits; round it");
        }
        Matcher parts = NUMBER.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException("'" + text + "' is not a number; write it like 1500, 13.4 or 1e3");
        }
        String exponent = parts.group(2);
        if (exponent != null && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
            throw new BadInputException("the exponent of '" + text + "' is out of range; keep it between -"
                    + MAX_EXPONENT + " and " + MAX_EXPONENT);
        }
        return Rational.of(new BigDecimal(text));
    }

    private static String brief(String text) {
        return text.length() <= 40 ? text : text.substring(0, 37) + "...";
    }

    /** Card syntax for exactly this value: {@code 13.4 kB}, or {@code 100 us / 3} where no decimal is exact. */
    public static String exact(Quantity value) {
        String unit = naturalUnit(value);
        Rational number = in(unit, value);
        boolean fractionOfByte = unit.equals("B") && !number.isInteger();
        Optional<BigDecimal> decimal = fractionOfByte ? Optional.empty() : decimal(number);
        return decimal.map(digits -> withUnit(digits.toPlainString(), unit, value.dimension()))
                .orElseGet(() -> withUnit(number.numerator().toString(), unit, value.dimension()) + " / "
                        + number.denominator());
    }

    public static String exact(Measure<?> value) {
        return exact(value.quantity());
    }

    /** Five significant digits in a natural unit; round a bound {@code CEILING} and an allowance {@code FLOOR}. */
    public static String readable(Quantity value, RoundingMode rounding) {
        String unit = naturalUnit(value);
        Rational number = in(unit, value);
        BigDecimal rounded = new BigDecimal(number.numerator())
                .divide(new BigDecimal(number.denominator()), new MathContext(READABLE_DIGITS, rounding));
        if (rounded.scale() < 0) {
            rounded = number.round(0, rounding);
        } else if (unit.equals("B") && rounded.scale() > 2) {
            rounded = number.round(2, rounding);
        }
        return withUnit(rounded.stripTrailingZeros().toPlainString(), unit, value.dimension());
    }

    public static String readable(Measure<?> value, RoundingMode rounding) {
        return readable(value.quantity(), rounding);
    }

    /** The largest unit that the value reaches. Small sizes stay in bytes, as engineers quote them. */
    private static String naturalUnit(Quantity value) {
        List<String> units = NATURAL.getOrDefault(value.dimension(), List.of(""));
        Rational size = value.magnitude().max(value.magnitude().negate());
        if (size.signum() == 0) {
            return value.dimension().equals(Dimension.TIME) ? "s" : units.get(units.size() - 1);
        }
        if (value.dimension().equals(Dimension.SIZE) && size.compareTo(Rational.of(10_000)) < 0) {
            return "B";
        }
        return units.stream()
                .filter(unit -> in(unit, value.withMagnitude(size)).compareTo(Rational.ONE) >= 0)
                .findFirst()
                .orElse(units.get(units.size() - 1));
    }

    private static Rational in(String unit, Quantity value) {
        return Units.find(unit)
                .map(one -> value.magnitude().dividedBy(one.magnitude()))
                .orElse(value.magnitude());
    }

    private static Optional<BigDecimal> decimal(Rational number) {
        BigDecimal digits = number.round(12, RoundingMode.DOWN).stripTrailingZeros();
        return Rational.of(digits).equals(number) ? Optional.of(digits) : Optional.empty();
    }

    /** A dimension with no unit of its own is spelt as a product of base units. */
    private static String withUnit(String number, String unit, Dimension dimension) {
        return unit.isEmpty()
                ? number
                        + factors("B", dimension.data())
                        + factors("s", dimension.time())
                        + factors("m", dimension.length())
                : number + " " + unit;
    }

    private static String factors(String unit, int exponent) {
        return ((exponent > 0 ? " * 1 " : " / 1 ") + unit).repeat(Math.abs(exponent));
    }
}
