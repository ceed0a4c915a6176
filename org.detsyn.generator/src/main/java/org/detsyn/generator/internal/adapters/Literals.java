package org.detsyn.generator.internal.adapters;

import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Formula;
import org.detsyn.kernel.internal.quantity.Measure;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Fact;

/** Writes a contract's text and numbers into generated files, so that text stays text and numbers stay exact. */
public final class Literals {
    private static final Rational LARGEST = Rational.of(1L << 60);

    private Literals() {}

    /** One line of ASCII that is inert in Javadoc, XML and Markdown. */
    public static String text(String text) {
        return text.replaceAll("[\\s\\p{Cc}]+", " ")
                .strip()
                .codePoints()
                .mapToObj(c -> c > '~' || "&<>@\\*{}`|".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }

    /** A Java string literal. */
    public static String quoted(String text) {
        return text.chars().mapToObj(Literals::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int c) {
        if (c == '"' || c == '\\') {
            return "\\" + (char) c;
        }
        // A Unicode escape for a line feed would end the literal, so control characters are octal.
        return c >= ' ' && c <= '~'
                ? Character.toString(c)
                : String.format(Locale.ROOT, c < ' ' ? "\\%03o" : "\\u%04x", c);
    }

    /** A Java expression of the adapters' type {@code Fraction}. */
    public static String fraction(Rational value) {
        if (value.numerator().bitLength() > 60 || value.denominator().bitLength() > 60) {
            return "Fraction.parse(\"" + value + "\")";
        }
        String denominator = value.isInteger() ? "" : ", " + whole(Rational.of(value.denominator()));
        return "Fraction.of(" + whole(Rational.of(value.numerator())) + denominator + ")";
    }

    /** A Java literal for a whole number. */
    public static String whole(Rational value) {
        if (value.max(value.negate()).compareTo(LARGEST) > 0) {
            throw new BadInputException(
                    "the contract holds a time or size too large for the adapters' 64 bits: " + value);
        }
        long number = value.longValueExact();
        String digits = Math.abs(number) < 10_000
                ? value.toString()
                : String.format(Locale.ROOT, "%,d", number).replace(',', '_');
        return number == (int) number ? digits : digits + "L";
    }

    /** A time in nanoseconds, rounded up. */
    public static String nanosUp(Time time) {
        return whole(time.nanos().ceil());
    }

    /** A time in nanoseconds, rounded down. */
    public static String nanosDown(Time time) {
        return whole(time.nanos().floor());
    }

    /** A value as a Card would state it, for a comment. */
    public static String shown(Measure<?> value) {
        return text(Quantities.exact(value));
    }

    /** A value rounded up to a few digits, for a comment. */
    public static String about(Measure<?> value) {
        return text(Quantities.readable(value, RoundingMode.CEILING));
    }

    /** The base unit of a dimension, such as {@code B/s}; empty for a plain number. */
    public static String unit(Dimension dimension) {
        String above = factors(dimension, 1);
        String below = factors(dimension, -1);
        return below.isEmpty() ? above : (above.isEmpty() ? "1" : above) + "/" + below.replace(' ', '/');
    }

    private static String factors(Dimension dimension, int sign) {
        return ("B ".repeat(Math.max(0, sign * dimension.data()))
                        + "s ".repeat(Math.max(0, sign * dimension.time()))
                        + "m ".repeat(Math.max(0, sign * dimension.length())))
                .strip();
    }

    /** For a comment: "in B/s", or "a plain number". */
    public static String inUnit(Dimension dimension) {
        return dimension.equals(Dimension.NONE) ? "a plain number" : "in " + unit(dimension);
    }

    /** A fact with its value and where that comes from, for a comment. */
    public static String cited(Fact fact) {
        String source = fact.source().isEmpty() ? "" : ": " + fact.source();
        String basis = fact.restsOn().isEmpty() ? "" : "; from " + String.join(", ", fact.restsOn());
        return text(fact.name() + " = " + fact.value() + " (" + fact.provenance() + source + basis + ")");
    }

    /** A client's formula as an exact Java expression. */
    public static String expression(Formula formula, UnaryOperator<String> input) {
        if (formula instanceof Formula.Constant constant) {
            return fraction(constant.value());
        }
        if (formula instanceof Formula.Variable variable) {
            return input.apply(variable.input());
        }
        Formula.Operation operation = (Formula.Operation) formula;
        String method = switch (operation.operator()) {
            case ADD -> "plus";
            case SUBTRACT -> "minus";
            case MULTIPLY -> "times";
            case DIVIDE -> "dividedBy";
            case MIN -> "min";
            case MAX -> "max";
            case FLOOR -> "floor";
            case CEIL -> "ceil";
        };
        List<Formula> operands = operation.operands();
        String argument = operands.size() > 1 ? expression(operands.get(1), input) : "";
        return expression(operands.get(0), input) + "." + method + "(" + argument + ")";
    }
}
