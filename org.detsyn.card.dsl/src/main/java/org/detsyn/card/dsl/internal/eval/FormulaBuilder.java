package org.detsyn.card.dsl.internal.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.kernel.internal.quantity.Formula;

/** Turns a state's fact into a formula in the state's inputs, evaluating all that does not vary with them. */
public final class FormulaBuilder {
    private static final Map<Builtin, Formula.Operator> OPERATORS = Map.of(
            Builtin.ADD, Formula.Operator.ADD,
            Builtin.SUM, Formula.Operator.ADD,
            Builtin.SUBTRACT, Formula.Operator.SUBTRACT,
            Builtin.MULTIPLY, Formula.Operator.MULTIPLY,
            Builtin.DIVIDE, Formula.Operator.DIVIDE,
            Builtin.MIN, Formula.Operator.MIN,
            Builtin.MAX, Formula.Operator.MAX,
            Builtin.FLOOR, Formula.Operator.FLOOR,
            Builtin.CEIL, Formula.Operator.CEIL);

    private final Namespace state;
    private final Evaluator evaluator;
    private final Map<Cell, Boolean> varying = new HashMap<>();
    private int terms;

    FormulaBuilder(Namespace state, Evaluator evaluator) {
        this.state = state;
        this.evaluator = evaluator;
    }

    /** For a state that has passed its checks. */
    public static Formula formula(Cell cell) {
        return new FormulaBuilder(cell.home(), Bindings.NONE).of(cell);
    }

    Formula of(Cell cell) {
        if (cell.isRange() && varies(cell)) {
            return new Formula.Variable(cell.key());
        }
        return varies(cell) ? of(cell.linked().operands().get(0)) : constant(evaluator.valueOf(cell), cell.position());
    }

    private Formula of(Term term) {
        if (++terms > Limits.FORMULA_TERMS) {
            throw new EvaluationException(Code.LIMIT.at(
                    state.block().name().position(),
                    "the size of this state has more than " + Limits.FORMULA_TERMS
                            + " terms when its facts are written out; simplify it"));
        } else if (!varies(term)) {
            return constant(evaluator.evaluate(term), term.position());
        } else if (term instanceof Term.Read read) {
            return of(read.cell());
        } else if (term instanceof Term.Apply apply && OPERATORS.containsKey(apply.builtin())) {
            Formula.Operator operator = OPERATORS.get(apply.builtin());
            Formula result = of(apply.arguments().get(0));
            for (Term argument : apply.arguments().subList(1, apply.arguments().size())) {
                result = new Formula.Operation(operator, List.of(result, of(argument)));
            }
            boolean rounds = apply.builtin() == Builtin.FLOOR || apply.builtin() == Builtin.CEIL;
            return rounds ? new Formula.Operation(operator, List.of(result)) : result;
        }
        throw unsupported(term.position());
    }

    private static Formula constant(Value value, Position position) {
        if (value instanceof Value.Scalar scalar) {
            return new Formula.Constant(scalar.quantity().magnitude());
        }
        throw unsupported(position);
    }

    private static EvaluationException unsupported(Position position) {
        return new EvaluationException(
                Code.BAD_STATE.at(
                        position,
                        "the client adapter cannot compute this; combine a state's inputs only by +, -, *, /, min, max, floor and ceil, and with no list"));
    }

    private boolean varies(Cell cell) {
        Boolean known = varying.get(cell);
        if (known == null) {
            known = cell.home().equals(state)
                    && cell.isDefined()
                    && (cell.isRange() || varies(cell.linked().operands().get(0)));
            varying.put(cell, known);
        }
        return known;
    }

    private boolean varies(Term term) {
        if (term instanceof Term.Read read) {
            return varies(read.cell());
        } else if (term instanceof Term.End end) {
            return !end.cell().isRange() && varies(end.cell());
        } else if (term instanceof Term.Apply apply) {
            for (Term argument : apply.arguments()) {
                if (varies(argument)) {
                    return true;
                }
            }
        }
        return false;
    }
}
