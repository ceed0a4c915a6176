package org.detsyn.card.dsl.internal.fold;

import java.util.List;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.FormulaBuilder;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.plain.Parameter;
import org.detsyn.card.dsl.internal.plain.State;
import org.detsyn.kernel.internal.quantity.Formula;

/** A state whose cells are linked and checked. */
record FoldedState(Namespace cells) implements State, FoldedBlock {
    @Override
    public String regime() {
        return cells.block().targets().get(0).text();
    }

    @Override
    public List<Parameter> inputs() {
        return cells.cells().stream()
                .filter(Cell::isRange)
                .map(cell -> new Parameter(cell.key(), cells.scope()))
                .toList();
    }

    @Override
    public Formula size() {
        return FormulaBuilder.formula(cells.cell("size").orElseThrow());
    }
}
