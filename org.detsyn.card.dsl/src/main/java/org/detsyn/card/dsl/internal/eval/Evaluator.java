package org.detsyn.card.dsl.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.ExternalFactException;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;

/** Evaluates terms. A subclass decides where the values of cells come from, and keeps them. */
abstract class Evaluator {
    /** The value of a cell that is present. */
    abstract Value valueOf(Cell cell);

    /** Sees each value that an operation takes or gives. */
    void observe(Value value, Position position) {}

    final Value evaluate(Term term) {
        if (term instanceof Term.Constant constant) {
            return constant.value();
        } else if (term instanceof Term.Read read) {
            return read(read.cell(), read.position());
        } else if (term instanceof Term.End end) {
            return end.cell().isRange() || isBound(end.cell())
                    ? end(end.cell(), end.upper())
                    : read(end.cell(), end.position());
        }
        Term.Apply apply = (Term.Apply) term;
        List<Term> arguments = apply.arguments();
        if (apply.builtin() == Builtin.IF) {
            return evaluate(arguments.get(evaluate(arguments.get(0)).equals(Arithmetic.YES) ? 1 : 2));
        }
        List<Value> values = new ArrayList<>(arguments.size());
        for (Term argument : arguments) {
            Value value = evaluate(argument);
            observe(value, argument.position());
            values.add(value);
        }
        Value result = new Arithmetic(apply, values).result();
        observe(result, term.position());
        return result;
    }

    boolean isBound(Cell cell) {
        return false;
    }

    private Value read(Cell cell, Position use) {
        if (cell.isPresent()) {
            return valueOf(cell);
        } else if (cell.declared().filter(Declared::isRequired).isPresent()) {
            throw new UnavailableException(cell);
        }
        throw new EvaluationException(Code.BAD_VALUE.at(
                use,
                "the optional fact '" + cell.name() + "' is not supplied; state it, or test it with given(" + cell.key()
                        + ")"));
    }

    /** One end of a range, or the definition of any other cell. */
    final Value end(Cell cell, boolean upper) {
        if (cell.is(Fact.Role.EXTERNAL)) {
            String message =
                    "'" + cell.name() + "' is external, but its value is needed; state it in the Card, or pass --set "
                            + cell.name() + "=VALUE";
            throw new ExternalFactException(cell.name(), Code.EXTERNAL_FACT.at(cell.position(), message));
        } else if (!cell.isDefined()) {
            throw new UnavailableException(cell);
        }
        List<Term> operands = cell.linked().operands();
        return evaluate(operands.get(upper ? operands.size() - 1 : 0));
    }

    /** The value of a cell that nothing binds. */
    final Value compute(Cell cell) {
        if (!cell.isRange() || !cell.isDefined()) {
            return end(cell, true);
        }
        return valueOf(cell.preset()
                .orElseThrow(() -> new EvaluationException(Code.RANGE_AS_VALUE.at(
                        cell.position(),
                        "'" + cell.name() + "' is a range, but one value is needed; use upper(" + cell.key()
                                + ") or lower(" + cell.key() + ")"))));
    }

    /** A plain number's range is whole if its kind says so, or if no kind types it and its ends are whole. */
    final Range rangeOf(Cell cell) {
        Quantity low = ((Value.Scalar) end(cell, false)).quantity();
        Quantity high = ((Value.Scalar) end(cell, true)).quantity();
        boolean wholeEnds = low.magnitude().isInteger() && high.magnitude().isInteger();
        boolean counts = cell.declared()
                .map(declared -> declared.type().whole())
                .orElseGet(() -> !cell.hasLiteral(literal -> literal.unit().equals("%")));
        return new Range(low, high, low.dimension().equals(Dimension.NONE) && wholeEnds && counts);
    }
}
