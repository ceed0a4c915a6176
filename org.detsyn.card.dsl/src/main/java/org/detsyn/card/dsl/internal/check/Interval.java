package org.detsyn.card.dsl.internal.check;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.kernel.internal.quantity.Formula;
import org.detsyn.kernel.internal.quantity.Rational;

/** Interval arithmetic. It is exact where each input appears once, and otherwise errs on the wide side. */
record Interval(Rational low, Rational high) {
    static Interval of(Range range) {
        return new Interval(range.low().magnitude(), range.high().magnitude());
    }

    /** All that a formula can give; empty if it can divide by zero. */
    static Optional<Interval> of(Formula formula, Map<String, Interval> inputs) {
        if (formula instanceof Formula.Constant constant) {
            return Optional.of(new Interval(constant.value(), constant.value()));
        } else if (formula instanceof Formula.Variable variable) {
            return Optional.of(Objects.requireNonNull(inputs.get(variable.input())));
        }
        Formula.Operation operation = (Formula.Operation) formula;
        List<Formula> operands = operation.operands();
        Optional<Interval> left = of(operands.get(0), inputs);
        Optional<Interval> right = operands.size() == 1 ? left : of(operands.get(1), inputs);
        return left.flatMap(a -> right.filter(
                        b -> operation.operator() != Formula.Operator.DIVIDE || b.low.signum() * b.high.signum() > 0)
                .map(b -> a.apply(operation.operator(), b)));
    }

    /** Each operator is monotone in each operand, so its extremes are at the corners. */
    private Interval apply(Formula.Operator operator, Interval other) {
        BinaryOperator<Rational> function = switch (operator) {
            case ADD -> Rational::plus;
            case SUBTRACT -> Rational::minus;
            case MULTIPLY -> Rational::times;
            case DIVIDE -> Rational::dividedBy;
            case MIN -> Rational::min;
            case MAX -> Rational::max;
            case FLOOR -> (operand, unused) -> operand.floor();
            case CEIL -> (operand, unused) -> operand.ceil();
        };
        List<Rational> corners = List.of(
                function.apply(low, other.low),
                function.apply(low, other.high),
                function.apply(high, other.low),
                function.apply(high, other.high));
        return new Interval(Collections.min(corners), Collections.max(corners));
    }
}
