package org.detsyn.card.dsl.internal.eval;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Spelling;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Units;

/** The type rules of the operators and functions. Each throws a {@link Fault} that says what was found and needed. */
final class Signatures {
    private Signatures() {}

    static Term apply(Builtin builtin, List<Term> given, Position position) {
        String subject = builtin == Builtin.LIST ? "this list" : "'" + builtin.label() + "'";
        List<Term> arguments = switch (builtin) {
            case ADD, SUBTRACT, LESS, AT_MOST, GREATER, AT_LEAST -> alike(given, false, subject);
            case LIST, MIN, MAX, SUM, GCD -> alike(given, true, subject);
            case EQUAL, UNEQUAL -> same(given, subject);
            case IF ->
                Stream.concat(
                                Stream.of(expect(given.get(0), Type.TRUTH, subject)),
                                same(given.subList(1, 3), "the other branch").stream())
                        .toList();
            case MULTIPLY, DIVIDE -> factors(builtin, given, subject);
            case FLOOR, CEIL -> List.of(roundable(given.get(0), subject));
            case REPEAT -> List.of(expect(given.get(0), Type.NUMBER, subject), quantities(given.get(1), subject));
            case LENGTH ->
                given.get(0).type().is(Type.Shape.TEXT)
                        ? given
                        : List.of(expect(given.get(0), Type.ANY_SCALAR.list(), subject));
            case POSITIONS -> expectAll(given, Type.TEXT, subject);
            case MULTIPLES_AMONG ->
                List.of(
                        expect(given.get(0), Type.ANY_SCALAR.list(), subject),
                        expect(given.get(1), given.get(0).type().item(), subject));
            case FRAMED -> expectAll(given, Type.scalar(Dimension.SIZE), subject);
            case UPPER, LOWER, GIVEN -> throw new IllegalArgumentException(builtin + " takes a fact");
        };
        return new Term.Apply(builtin, List.copyOf(arguments), result(builtin, arguments, position), position);
    }

    private static Type result(Builtin builtin, List<Term> arguments, Position position) {
        return switch (builtin) {
            case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> Type.TRUTH;
            case MULTIPLY, DIVIDE ->
                product(builtin, arguments.get(0).type(), arguments.get(1).type(), position);
            case LIST, MULTIPLES_AMONG -> common(arguments).list();
            case REPEAT -> Type.scalar(arguments.get(1).type().dimension()).list();
            case IF -> betterKnown(arguments.get(1).type(), arguments.get(2).type());
            case LENGTH -> Type.NUMBER;
            case POSITIONS -> Type.NUMBER.list();
            default -> common(arguments);
        };
    }

    private static Type betterKnown(Type first, Type second) {
        return first.is(Type.Shape.UNKNOWN) || (first.dimension() == null && second.dimension() != null)
                ? second
                : first;
    }

    /** The term, if it has the type. A bare zero takes any dimension. */
    static Term expect(Term term, Type needed, String subject) {
        Type found = term.type();
        Dimension dimension = needed.dimension();
        if (needed.admits(found)) {
            return term;
        } else if (dimension != null && needed.is(Type.Shape.SCALAR) && isZero(term)) {
            return new Term.Constant(
                    new Value.Scalar(new Quantity(Rational.ZERO, dimension)), Type.scalar(dimension), term.position());
        }
        String written = term.position().text().replaceAll("\\s+", " ").replaceFirst("(.{60}).+", "$1...");
        String need = subject + " needs " + needed.description();
        if (found.shape() != needed.shape() || dimension == null) {
            String advice =
                    needed.is(Type.Shape.LIST) && found.is(Type.Shape.SCALAR) ? "; write [" + written + "]" : "";
            throw new Fault(Code.WRONG_TYPE.at(
                    term.position(), need + ", but " + written + " is " + found.description() + advice));
        }
        List<String> units = Units.of(dimension);
        if (isLiteral(term) && Dimension.NONE.equals(found.dimension()) && !units.isEmpty()) {
            throw new Fault(Code.MISSING_UNIT.at(
                    term.position(),
                    need + ", but " + written + " has no unit; add one of " + Spelling.list(units),
                    units));
        }
        String advice =
                units.isEmpty() || dimension.equals(Dimension.NONE) ? "" : "; its units are " + Spelling.list(units);
        throw new Fault(Code.WRONG_DIMENSION.at(
                term.position(), need + ", but " + written + " is " + found.description() + advice));
    }

    /** Quantities of one dimension, and lists of them if allowed. */
    static List<Term> alike(List<Term> terms, boolean lists, String subject) {
        Type item = common(terms);
        return terms.stream()
                .map(term -> expect(term, lists && term.type().is(Type.Shape.LIST) ? item.list() : item, subject))
                .toList();
    }

    /** A scalar of the first dimension that has a unit, so that a bare number among quantities is what gets blamed. */
    private static Type common(List<Term> terms) {
        Dimension common = null;
        boolean open = false;
        for (Term term : terms) {
            Dimension dimension = term.type().dimension();
            if (dimension != null && !dimension.equals(Dimension.NONE)) {
                return Type.scalar(dimension);
            }
            open |= dimension == null;
            common = isZero(term) || dimension == null ? common : dimension;
        }
        return Type.scalar(common == null && open ? null : Dimension.NONE);
    }

    private static List<Term> same(List<Term> pair, String subject) {
        Type first = pair.get(0).type();
        return first.is(Type.Shape.SCALAR) ? alike(pair, false, subject) : expectAll(pair, first, subject);
    }

    private static List<Term> expectAll(List<Term> terms, Type needed, String subject) {
        return terms.stream().map(term -> expect(term, needed, subject)).toList();
    }

    private static Term quantities(Term term, String subject) {
        return term.type().is(Type.Shape.LIST) ? term : expect(term, Type.ANY_SCALAR, subject);
    }

    /** At most one is a list, and that is not a divisor. */
    private static List<Term> factors(Builtin builtin, List<Term> pair, String subject) {
        boolean scalarNeeded = builtin == Builtin.DIVIDE || pair.get(0).type().is(Type.Shape.LIST);
        return List.of(
                quantities(pair.get(0), subject),
                scalarNeeded ? expect(pair.get(1), Type.ANY_SCALAR, subject) : quantities(pair.get(1), subject));
    }

    private static Type product(Builtin builtin, Type left, Type right, Position position) {
        Dimension a = left.dimension();
        Dimension b = right.dimension();
        if (a == null || b == null) {
            return Type.UNKNOWN;
        }
        Dimension result = builtin == Builtin.MULTIPLY ? a.times(b) : a.dividedBy(b);
        if (IntStream.of(result.time(), result.data(), result.length())
                .anyMatch(power -> Math.abs(power) > Limits.UNIT_POWER)) {
            throw new Fault(Code.LIMIT.at(
                    position, "this raises a unit beyond the power of " + Limits.UNIT_POWER + "; check the formula"));
        }
        return left.is(Type.Shape.LIST) || right.is(Type.Shape.LIST)
                ? Type.scalar(result).list()
                : Type.scalar(result);
    }

    private static Term roundable(Term term, String subject) {
        Dimension dimension = expect(term, Type.ANY_SCALAR, subject).type().dimension();
        if (dimension != null && !dimension.equals(Dimension.NONE) && !dimension.equals(Dimension.SIZE)) {
            throw new Fault(Code.WRONG_DIMENSION.at(
                    term.position(),
                    subject + " needs a plain number or a size, but this is " + dimension.description()
                            + "; divide it by the step to round to, and multiply the result"));
        }
        return term;
    }

    private static boolean isLiteral(Term term) {
        return term instanceof Term.Constant
                || (term instanceof Term.Apply list
                        && list.builtin() == Builtin.LIST
                        && list.arguments().stream().allMatch(Signatures::isLiteral));
    }

    private static boolean isZero(Term term) {
        return term instanceof Term.Constant constant && constant.value().equals(new Value.Scalar(Quantity.of(0)));
    }
}
