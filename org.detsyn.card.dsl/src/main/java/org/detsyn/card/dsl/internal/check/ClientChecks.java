package org.detsyn.card.dsl.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.eval.Probe;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.kernel.internal.quantity.Formula;
import org.detsyn.kernel.internal.quantity.Size;

/** A client's commitments come as a pair, its regimes are definite, and each state stays inside its regime. */
public final class ClientChecks {
    private final Reporter reporter;
    private final Probe unbound;

    public ClientChecks(Reporter reporter) {
        this.reporter = reporter;
        this.unbound = new Probe(Probe.Corner.UNBOUND, reporter);
    }

    public void checkCommitments(Namespace client) {
        Optional<Cell> lead = client.cell("lead").filter(Cell::isPresent);
        Optional<Cell> spacing = client.cell("spacing").filter(Cell::isPresent);
        if (lead.isPresent() != spacing.isPresent()) {
            Cell alone = lead.or(() -> spacing).orElseThrow();
            String other = lead.isPresent() ? "spacing" : "lead";
            reporter.report(Code.LEAD_WITHOUT_SPACING.at(
                    alone.position(),
                    "'" + alone.key() + "' needs '" + other
                            + "' beside it; state both for a dynamic contract, or neither for a static one",
                    List.of(other)));
        }
    }

    /** Nothing that synthesis reads may vary with the size. */
    public void checkDefinite(Namespace block) {
        for (Cell cell : block.cells()) {
            if (cell.isDefined() && cell.declared().isPresent()) {
                if (cell.isRange()) {
                    unbound.range(cell);
                } else {
                    unbound.value(cell);
                }
            }
        }
    }

    public void checkState(Namespace state, Namespace regime) {
        Map<String, Interval> inputs = new HashMap<>();
        for (Cell input : state.cells().stream().filter(Cell::isRange).toList()) {
            Optional<Interval> range = unbound.range(input).map(Interval::of);
            if (range.isEmpty()) {
                return;
            }
            inputs.put(input.key(), range.get());
        }
        Optional<Cell> size = state.cell("size").filter(Cell::isDefined);
        Optional<Formula> formula = size.flatMap(unbound::formula);
        Optional<Range> allowed = regime.cell("size").flatMap(unbound::range);
        if (size.isEmpty() || formula.isEmpty() || allowed.isEmpty()) {
            return;
        }
        Position position = size.get().syntax().valuePosition();
        Optional<Interval> reached = Interval.of(formula.get(), inputs);
        if (reached.isEmpty()) {
            reporter.report(
                    Code.DIVISION_BY_ZERO,
                    position,
                    "a divisor here can be zero within the ranges of the inputs; narrow them");
            return;
        }
        var sizes = new Range(
                new Size(reached.get().low()).quantity(), new Size(reached.get().high()).quantity(), false);
        if (!allowed.get().contains(sizes.low()) || !allowed.get().contains(sizes.high())) {
            reporter.report(
                    Code.STATE_LEAVES_REGIME,
                    position,
                    state.block().title() + " may give sizes in " + sizes + ", but "
                            + regime.block().title() + " allows " + allowed.get()
                            + "; narrow the inputs or widen the regime");
        }
    }
}
