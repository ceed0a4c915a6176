package org.detsyn.card.dsl.internal.eval;

import java.util.LinkedHashSet;
import java.util.List;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Spelling;

/** Links cells, each after those that it names. It finds cycles, and bounds the depth of later evaluation. */
public final class Linker {
    private final Reporter reporter;
    private final LinkedHashSet<Cell> inProgress = new LinkedHashSet<>();
    private int depth;

    public Linker(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Every cell and constraint of a block. */
    public void link(Namespace block) {
        block.cells().forEach(this::link);
        block.constraints().forEach(constraint -> link(constraint, Type.TRUTH));
    }

    public void link(Cell cell) {
        link(cell, cell.declared().map(Declared::type).orElse(Type.UNKNOWN));
    }

    /** Links a cell whose type comes from elsewhere than its kind. */
    public void link(Cell cell, Type needed) {
        if (cell.isLinked()) {
            return;
        }
        reporter.spend(1, cell.position());
        if (!cell.isPresent() || cell.is(Fact.Role.EXTERNAL)) {
            cell.link(new Cell.Linked(List.of(), needed, List.of(), 0));
            return;
        }
        inProgress.add(cell);
        int entryDepth = depth;
        try {
            Cell.Linked linked = new ExpressionLinker(this, reporter, cell).link(needed);
            checkDepth(linked.depth(), cell.position());
            cell.link(linked);
        } catch (Fault fault) {
            cell.link(new Cell.Linked(List.of(), needed, List.of(), 0));
            fault.diagnostic().ifPresent(reporter::report);
        }
        depth = entryDepth;
        inProgress.remove(cell);
    }

    /** Links a cell that an expression names. */
    void require(Cell cell, Position use) {
        if (inProgress.contains(cell)) {
            List<String> loop = inProgress.stream()
                    .dropWhile(step -> !step.equals(cell))
                    .map(Cell::name)
                    .toList();
            throw new Fault(Code.CYCLE.at(
                    use,
                    "'" + cell.name() + "' depends on itself through " + Spelling.list(loop)
                            + "; give one of them a value"));
        }
        link(cell);
    }

    /** Goes one level into an expression, and returns the new depth. */
    int descend(Position position) {
        reporter.spend(1, position);
        checkDepth(++depth, position);
        return depth;
    }

    void ascend() {
        depth--;
    }

    int depth() {
        return depth;
    }

    private void checkDepth(int levels, Position position) {
        if (levels > Limits.DEPTH) {
            throw reporter.stop(
                    position,
                    "this value rests on a chain of more than " + Limits.DEPTH + " facts and operations; shorten it");
        }
    }
}
