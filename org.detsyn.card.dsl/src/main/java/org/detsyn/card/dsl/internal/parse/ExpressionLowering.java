package org.detsyn.card.dsl.internal.parse;

import java.util.List;
import java.util.Objects;
import org.detsyn.card.dsl.card.Binary;
import org.detsyn.card.dsl.card.Call;
import org.detsyn.card.dsl.card.DerivedType;
import org.detsyn.card.dsl.card.Group;
import org.detsyn.card.dsl.card.ListLiteral;
import org.detsyn.card.dsl.card.NamedType;
import org.detsyn.card.dsl.card.Negation;
import org.detsyn.card.dsl.card.NumberLiteral;
import org.detsyn.card.dsl.card.Reference;
import org.detsyn.card.dsl.card.TextLiteral;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Units;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Lowers expressions and types, and reads their numbers and units. */
final class ExpressionLowering {
    private final Nodes nodes;
    private final List<Diagnostic> problems;

    ExpressionLowering(Nodes nodes, List<Diagnostic> problems) {
        this.nodes = nodes;
        this.problems = problems;
    }

    Expr lower(@Nullable EObject node, EObject parent) {
        Position position = nodes.position(node == null ? parent : node);
        if (node instanceof NumberLiteral number) {
            return literal(number, position);
        } else if (node instanceof TextLiteral text && text.getValue() != null) {
            return new Expr.Text(text.getValue(), position);
        } else if (node instanceof Reference) {
            return new Expr.Reference(nodes.name(node, "target"));
        } else if (node instanceof Group group) {
            return lower(group.getInner(), group);
        } else if (node instanceof Negation negation) {
            return new Expr.Operation("-", List.of(lower(negation.getOperand(), node)), position);
        } else if (node instanceof Binary binary && binary.getOperator() != null) {
            return new Expr.Operation(
                    binary.getOperator(),
                    List.of(lower(binary.getLeft(), node), lower(binary.getRight(), node)),
                    position);
        } else if (node instanceof ListLiteral list && !list.getItems().isEmpty()) {
            List<Expr> items = lowerAll(list.getItems(), node);
            return hasCommaInNumber(items) ? new Expr.Invalid(position) : new Expr.ListOf(items, position);
        } else if (node instanceof Call call) {
            List<Expr> arguments = lowerAll(call.getArguments(), node);
            // In repeat(13,35 us) a bare count before a quantity is what the function takes.
            boolean counted = "repeat".equals(call.getFunction()) && arguments.size() == 2;
            return !counted && hasCommaInNumber(arguments)
                    ? new Expr.Invalid(position)
                    : new Expr.Call(nodes.name(node, "function"), arguments, position);
        }
        return type(node, position);
    }

    private Expr type(@Nullable EObject node, Position position) {
        if (node instanceof NamedType type) {
            Name name = nodes.name(type, "name");
            return type.getArguments().isEmpty()
                    ? new Expr.Reference(name)
                    : new Expr.Call(name, lowerAll(type.getArguments(), type), position);
        } else if (node instanceof DerivedType type && type.getOperator() != null) {
            return new Expr.Operation(
                    type.getOperator(), List.of(lower(type.getLeft(), type), lower(type.getRight(), type)), position);
        }
        return new Expr.Invalid(position);
    }

    private List<Expr> lowerAll(List<? extends EObject> operands, EObject parent) {
        return operands.stream().map(operand -> lower(operand, parent)).toList();
    }

    private Expr literal(NumberLiteral number, Position position) {
        String digits = Objects.requireNonNullElse(number.getDigits(), "");
        String unit = Objects.requireNonNullElse(number.getUnit(), "");
        if (unit.matches("_[0-9].*")) {
            problems.add(Code.AMBIGUOUS_NUMBER.at(position, Quantities.groupedDigits(digits + unit)));
        } else if (!unit.isEmpty() && Units.find(unit).isEmpty()) {
            problems.add(unknownUnit(nodes.name(number, "unit")));
        } else {
            try {
                return new Expr.Literal(Quantities.literal(digits, unit), digits, unit, position);
            } catch (BadInputException e) {
                String message = String.valueOf(e.getMessage());
                problems.add((message.contains("ambiguous") ? Code.AMBIGUOUS_NUMBER : Code.BAD_NUMBER)
                        .at(position, message));
            }
        }
        return new Expr.Invalid(position);
    }

    private static Diagnostic unknownUnit(Name unit) {
        List<String> meant = Units.respellings(unit.text());
        String[] halves = unit.text().split("/", -1);
        if (meant.isEmpty() && halves.length == 2 && Units.find(halves[0]).isPresent()) {
            String spaced = halves[0] + " / " + halves[1];
            return Code.UNKNOWN_UNIT.at(
                    unit.position(),
                    "'" + unit + "' is not a unit; to divide by a fact, write '" + spaced + "'",
                    List.of(spaced));
        }
        return Code.UNKNOWN_UNIT.at(unit.position(), Units.explain(unit.text()), meant);
    }

    /** {@code [0,5 ms]} and {@code [1,000]} parse as two items, but nobody means that. */
    private boolean hasCommaInNumber(List<Expr> items) {
        for (int i = 1; i < items.size(); i++) {
            if (items.get(i - 1) instanceof Expr.Literal left
                    && items.get(i) instanceof Expr.Literal right
                    && left.unit().isEmpty()
                    && right.position().offset() == left.position().end() + 1
                    && (!right.unit().isEmpty() || right.digits().matches("0[0-9]+"))) {
                int start = left.position().offset();
                Position number = nodes.source().at(start, right.position().end() - start);
                problems.add(Code.AMBIGUOUS_NUMBER.at(number, Quantities.groupedDigits(number.text())));
                return true;
            }
        }
        return false;
    }
}
