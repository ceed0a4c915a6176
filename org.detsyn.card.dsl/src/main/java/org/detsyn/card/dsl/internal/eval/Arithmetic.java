package org.detsyn.card.dsl.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;

/** Applies one operator or function to values whose types are known to fit. */
final class Arithmetic {
    static final Value YES = new Value.Choice("yes");
    private static final Value NO = new Value.Choice("no");

    private final Term.Apply term;
    private final List<Value> arguments;

    Arithmetic(Term.Apply term, List<Value> arguments) {
        this.term = term;
        this.arguments = arguments;
    }

    static Value truth(boolean holds) {
        return holds ? YES : NO;
    }

    Value result() {
        return switch (term.builtin()) {
            case ADD, SUM -> reduce(Rational::plus);
            case SUBTRACT -> scalar(number(0).minus(number(1)));
            case MULTIPLY -> arguments.get(1) instanceof Value.Items ? scale(1, number(0)) : scale(0, number(1));
            case DIVIDE -> scale(0, Rational.ONE.dividedBy(nonZero(1)));
            case EQUAL -> truth(arguments.get(0).equals(arguments.get(1)));
            case UNEQUAL -> truth(!arguments.get(0).equals(arguments.get(1)));
            case LESS -> truth(number(0).compareTo(number(1)) < 0);
            case AT_MOST -> truth(number(0).compareTo(number(1)) <= 0);
            case GREATER -> truth(number(0).compareTo(number(1)) > 0);
            case AT_LEAST -> truth(number(0).compareTo(number(1)) >= 0);
            case LIST -> list(all());
            case MIN -> reduce(Rational::min);
            case MAX -> reduce(Rational::max);
            case GCD -> reduce(Arithmetic::gcd);
            case FLOOR -> scalar(number(0).floor());
            case CEIL -> scalar(number(0).ceil());
            case REPEAT -> repeat();
            case LENGTH ->
                scalar(Rational.of(
                        arguments.get(0) instanceof Value.Text
                                ? letters(0).length
                                : numbers(0).size()));
            case POSITIONS -> positions();
            case MULTIPLES_AMONG ->
                list(numbers(0).stream()
                        .filter(item -> item.dividedBy(nonZero(1)).isInteger())
                        .toList());
            case FRAMED -> scalar(framed());
            case IF, UPPER, LOWER, GIVEN -> throw new IllegalStateException(term.builtin() + " is not strict");
        };
    }

    private Value scale(int index, Rational factor) {
        return arguments.get(index) instanceof Value.Items
                ? list(numbers(index).stream().map(factor::times).toList())
                : scalar(number(index).times(factor));
    }

    private Value reduce(BinaryOperator<Rational> combine) {
        List<Rational> items = all();
        if (items.isEmpty() && term.builtin() != Builtin.SUM) {
            throw fail(
                    Code.BAD_VALUE,
                    0,
                    "'" + term.builtin().label() + "' needs at least one value, but this list is empty");
        }
        Rational result = items.isEmpty() ? Rational.ZERO : items.get(0);
        for (int i = 1; i < items.size(); i++) {
            result = bounded(combine.apply(result, items.get(i)));
        }
        return scalar(result);
    }

    private static Rational gcd(Rational a, Rational b) {
        return Rational.of(
                a.numerator().multiply(b.denominator()).gcd(b.numerator().multiply(a.denominator())),
                a.denominator().multiply(b.denominator()));
    }

    private Value repeat() {
        Rational times = number(0);
        if (!times.isInteger() || times.signum() < 0) {
            throw fail(
                    Code.BAD_VALUE,
                    0,
                    "'repeat' needs a whole count of zero or more, but this is " + Quantity.of(times));
        }
        List<Rational> items = numbers(1);
        checkLength(times.times(Rational.of(Math.max(1, items.size()))));
        return list(Collections.nCopies((int) times.longValueExact(), items).stream()
                .flatMap(List::stream)
                .toList());
    }

    private Value positions() {
        int[] text = letters(0);
        int[] letter = letters(1);
        if (letter.length != 1) {
            throw fail(Code.BAD_VALUE, 1, "'positions' looks for one letter, but this is " + arguments.get(1));
        }
        return list(IntStream.range(0, text.length)
                .filter(i -> text[i] == letter[0])
                .mapToObj(Rational::of)
                .toList());
    }

    private Rational framed() {
        for (int i = 0; i < arguments.size(); i++) {
            if (number(i).signum() < 0) {
                throw fail(Code.BAD_VALUE, i, "'framed' takes no negative size, but this is " + arguments.get(i));
            }
        }
        return cut(number(0), nonZero(1), packet -> cut(packet, nonZero(2), this::frame));
    }

    /** The cost of all the pieces when a whole is cut at a length. */
    private static Rational cut(Rational whole, Rational length, UnaryOperator<Rational> cost) {
        Rational full = whole.dividedBy(length).floor();
        Rational rest = whole.minus(full.times(length));
        return (full.signum() == 0 ? Rational.ZERO : full.times(cost.apply(length)))
                .plus(rest.signum() == 0 ? Rational.ZERO : cost.apply(rest));
    }

    private Rational frame(Rational payload) {
        Rational padded = payload.max(number(4));
        Rational alignment = arguments.size() > 5 ? number(5) : Rational.ZERO;
        return number(3)
                .plus(
                        alignment.signum() == 0
                                ? padded
                                : padded.dividedBy(alignment).ceil().times(alignment));
    }

    private Rational number(int index) {
        return ((Value.Scalar) arguments.get(index)).quantity().magnitude();
    }

    private Rational nonZero(int index) {
        if (number(index).signum() == 0) {
            Term divisor = term.arguments().get(index);
            String name = divisor instanceof Term.Read read ? "'" + read.cell().name() + "'" : "the divisor";
            throw fail(
                    Code.DIVISION_BY_ZERO,
                    index,
                    "division by zero: " + name + " is " + arguments.get(index) + "; change what it comes from");
        }
        return number(index);
    }

    private List<Rational> numbers(int index) {
        return arguments.get(index) instanceof Value.Items list
                ? list.items().stream().map(Quantity::magnitude).toList()
                : List.of(number(index));
    }

    private List<Rational> all() {
        List<Rational> all = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            all.addAll(numbers(i));
        }
        return all;
    }

    private int[] letters(int index) {
        return ((Value.Text) arguments.get(index)).text().codePoints().toArray();
    }

    private Value scalar(Rational magnitude) {
        return new Value.Scalar(quantity(magnitude));
    }

    private Value list(List<Rational> magnitudes) {
        checkLength(Rational.of(magnitudes.size()));
        return new Value.Items(magnitudes.stream().map(this::quantity).toList());
    }

    /** A term whose dimension is unknown rests on an external fact, and so never gets this far. */
    private Quantity quantity(Rational magnitude) {
        return new Quantity(
                bounded(magnitude), Objects.requireNonNullElse(term.type().dimension(), Dimension.NONE));
    }

    private Rational bounded(Rational number) {
        if (Math.max(number.numerator().bitLength(), number.denominator().bitLength()) > Limits.NUMBER_BITS) {
            throw new EvaluationException(Code.LIMIT.at(
                    term.position(), "this value needs more than 150 digits to be exact; round what it comes from"));
        }
        return number;
    }

    private void checkLength(Rational items) {
        if (items.compareTo(Rational.of(Limits.LIST_ITEMS)) > 0) {
            throw new EvaluationException(Code.LIMIT.at(
                    term.position(),
                    "this list would have " + items + " items, and the limit is " + Limits.LIST_ITEMS
                            + "; a list of gaps repeats by itself, so give one cycle"));
        }
    }

    private EvaluationException fail(Code code, int argument, String message) {
        return new EvaluationException(code.at(term.arguments().get(argument).position(), message));
    }
}
