package org.detsyn.card.dsl.internal.check;

import java.util.List;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Reporter;

/** A model brings in no quantity of its own, and fits the mechanism that it is applied to. */
public final class ModelChecks {
    private final Reporter reporter;

    public ModelChecks(Reporter reporter) {
        this.reporter = reporter;
    }

    /** What can be told without a carrier. */
    public void checkText(BlockSyntax model) {
        if (model.parts(Category.QUEUE).isEmpty()) {
            reporter.report(
                    Code.INCOMPLETE,
                    model.name().position(),
                    model.title() + " has no queue; add 'queue NAME : Slotted { ... }' or one of the kind Shared");
        }
        model.withDescendants()
                .flatMap(block -> block.facts().stream())
                .forEach(fact -> fact.walk(expr -> {
                    if (expr instanceof Expr.Literal literal && !literal.unit().isEmpty()) {
                        reporter.report(
                                Code.UNIT_IN_MODEL,
                                literal.position(),
                                "a model may not state " + CardWriter.expression(literal)
                                        + ", since it would have no provenance; refer to a fact of the carrier (a plain 0 fits any unit)");
                    }
                }));
    }

    /** The model would otherwise take a carrier's {@code size} for the traffic's, and bound the wrong arrival. */
    public void checkSizeIsVisible(Namespace queue, boolean standard) {
        List<String> names = standard ? List.of("size", "packet") : List.of("size");
        for (Namespace outer : queue.visible()) {
            if (outer.block().category().owner() == Category.CARRIER) {
                names.stream()
                        .flatMap(name -> outer.cell(name).stream())
                        .filter(Cell::isPresent)
                        .forEach(cell -> reporter.report(
                                Code.DUPLICATE_FACT,
                                cell.position(),
                                "'" + cell.name() + "' hides the regime's " + cell.key()
                                        + " from the model; rename it"));
            }
        }
    }

    public void checkSetting(Namespace setting, Cell control) {
        reporter.use(setting.block().name().position(), control.position());
        Type needed = Type.scalar(control.type().dimension());
        for (Cell cell : setting.cells()) {
            boolean values =
                    cell.isDefined() && (cell.key().equals("step") || cell.key().equals("among"));
            if (values && !needed.admits(cell.type().item())) {
                reporter.report(
                        Code.WRONG_DIMENSION,
                        cell.syntax().valuePosition(),
                        "'" + control.key() + "' is " + needed.description() + ", but its " + cell.key() + " is "
                                + cell.type().description());
            }
        }
    }
}
