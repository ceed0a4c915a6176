package org.detsyn.card.dsl.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.eval.Probe;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;

/** Every fact evaluates, to a value that its kind allows, at both ends of the parameters' ranges. */
public final class ValueChecks {
    private final Reporter reporter;
    private final List<Probe> probes;

    /** One serves all the blocks of a variant, a client or a request, and evaluates each fact once. */
    public ValueChecks(Reporter reporter) {
        this.reporter = reporter;
        this.probes = List.of(new Probe(Probe.Corner.LOW, reporter), new Probe(Probe.Corner.HIGH, reporter));
    }

    public void check(Namespace block) {
        check(block, cell -> true);
    }

    public void check(Namespace block, Predicate<Cell> wanted) {
        for (Probe probe : probes) {
            boolean sound = true;
            for (Cell cell : block.cells()) {
                // Defaults come last, and one that is computed from a faulty fact would only repeat the fault.
                boolean checked = cell.isDefined() && wanted.test(cell) && (sound || !cell.isDefault());
                Optional<Diagnostic> problem = checked ? check(cell, probe) : Optional.empty();
                problem.ifPresent(reporter::report);
                sound &= problem.isEmpty();
            }
            if (!sound) {
                return;
            }
            // Later constraints, like the models, may fail only because an earlier one does.
            block.constraints().stream()
                    .flatMap(constraint -> checkConstraint(constraint, probe).stream())
                    .findFirst()
                    .ifPresent(reporter::report);
        }
    }

    private Optional<Diagnostic> check(Cell cell, Probe probe) {
        if (cell.isRange()) {
            return probe.range(cell)
                    .flatMap(range ->
                            range.low().magnitude().compareTo(range.high().magnitude()) > 0
                                    ? problem(
                                            Code.EMPTY_RANGE,
                                            cell,
                                            "has the empty range " + range + "; put the lower end first")
                                    : check(cell, List.of(range.low(), range.high())));
        }
        Value value = probe.value(cell).orElse(null);
        List<String> choices = cell.type().choices();
        if (value instanceof Value.Scalar scalar) {
            return check(cell, List.of(scalar.quantity()));
        } else if (value instanceof Value.Items list) {
            return check(cell, list.items());
        } else if (value instanceof Value.Choice choice
                && cell.declared().isPresent()
                && !choices.contains(choice.name())) {
            return problem(
                    Code.UNKNOWN_CHOICE,
                    cell,
                    "is " + choice + ", but must be " + cell.type().description());
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> check(Cell cell, List<Quantity> values) {
        boolean bundled = cell.declared()
                .filter(declared -> Reporter.isLibrary(declared.name().position()))
                .isPresent();
        boolean bytes = bundled && cell.home().block().category() == Category.REGIME;
        for (Quantity value : values) {
            boolean size = value.dimension().equals(Dimension.SIZE);
            if (value.magnitude().signum() < 0
                    && (bundled || (size && cell.reads().isEmpty()))) {
                return problem(Code.NEGATIVE_VALUE, cell, "cannot be negative, but has the value " + value);
            } else if (!value.magnitude().isInteger() && (cell.type().whole() || (bytes && size))) {
                return problem(
                        Code.NOT_WHOLE,
                        cell,
                        "must be " + (size ? "whole bytes" : "a whole number") + ", but has the value " + value
                                + "; round it, or use ceil or floor");
            } else if (value.magnitude().signum() != 0 && cell.key().equals(Requirement.Attribute.LOSS.factName())) {
                return Optional.of(Code.BAD_REQUIREMENT.at(
                        cell.syntax().valuePosition(),
                        "a deterministic contract promises no loss or nothing; write require loss = 0"));
            }
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> problem(Code code, Cell cell, String predicate) {
        return Optional.of(code.at(cell.syntax().valuePosition(), "'" + cell.name() + "' " + predicate));
    }

    /** A constraint on an optional fact that is absent holds, unless it asks about that itself. */
    private static Optional<Diagnostic> checkConstraint(Cell constraint, Probe probe) {
        String condition = CardWriter.value(constraint.syntax());
        List<Cell> present = constraint.reads().stream().filter(Cell::isPresent).toList();
        if (!constraint.isDefined()
                || (present.size() < constraint.reads().size() && !condition.contains("given("))
                || probe.value(constraint)
                        .filter(new Value.Choice("no")::equals)
                        .isEmpty()) {
            return Optional.empty();
        }
        String values = present.stream()
                .flatMap(cell -> probe.value(cell).map(value -> "'" + cell.name() + "' is " + brief(value)).stream())
                .collect(Collectors.joining(" and "));
        String rule = constraint.doc().isEmpty() ? "it must hold that " + condition : constraint.doc();
        Position position = present.stream()
                .filter(cell -> !cell.isDefault())
                .map(cell -> cell.syntax().valuePosition())
                .findFirst()
                .orElse(constraint.home().block().name().position());
        return Optional.of(Code.BROKEN_CONSTRAINT.at(
                position, values.isEmpty() ? rule : values + (constraint.doc().isEmpty() ? ", but " : ". ") + rule));
    }

    private static String brief(Value value) {
        String text = value.toString();
        return text.length() <= 80 ? text : text.substring(0, 77) + "...";
    }
}
