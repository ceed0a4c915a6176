package org.detsyn.card.dsl.internal.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.ExternalFactException;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.kernel.internal.quantity.Formula;

/** Evaluates cells for the checks: with every parameter at one end of its range, and reporting what goes wrong. */
public final class Probe extends Evaluator {
    private final Corner corner;
    private final Reporter reporter;
    private final Map<Cell, Value> values = new HashMap<>();
    private final Map<Cell, EvaluationException> failures = new HashMap<>();

    /** Where the parameters stand. A control is always at its upper end, since the lower is often no service. */
    public enum Corner {
        LOW,
        HIGH,
        /** Nothing is bound, so a value that varies with a range fails. */
        UNBOUND
    }

    public Probe(Corner corner, Reporter reporter) {
        this.corner = corner;
        this.reporter = reporter;
    }

    /** Empty if it fails, or rests on a fact that is external. */
    public Optional<Value> value(Cell cell) {
        return attempt(() -> valueOf(cell));
    }

    /** For a quantity or a range. */
    public Optional<Range> range(Cell cell) {
        return cell.isDefined() && cell.type().is(Type.Shape.SCALAR) ? attempt(() -> rangeOf(cell)) : Optional.empty();
    }

    /** The formula of a state's size, in its inputs. */
    public Optional<Formula> formula(Cell size) {
        return attempt(() -> new FormulaBuilder(size.home(), this).of(size));
    }

    private <T> Optional<T> attempt(Supplier<T> evaluation) {
        try {
            return Optional.of(evaluation.get());
        } catch (ExternalFactException | UnavailableException e) {
            return Optional.empty();
        } catch (EvaluationException e) {
            reporter.report(e.diagnostic());
            return Optional.empty();
        }
    }

    @Override
    Value valueOf(Cell cell) {
        Value value = values.get(cell);
        if (value != null) {
            return value;
        }
        EvaluationException failure = failures.get(cell);
        if (failure != null) {
            throw failure;
        }
        try {
            value = isParameter(cell) ? end(cell, corner == Corner.HIGH || cell.is(Fact.Role.CONTROL)) : compute(cell);
        } catch (EvaluationException e) {
            failures.put(cell, e);
            throw e;
        }
        values.put(cell, value);
        observe(value, cell.position());
        return value;
    }

    private boolean isParameter(Cell cell) {
        boolean swept = cell.is(Fact.Role.REGISTRATION) || cell.is(Fact.Role.CONTROL);
        boolean sent = cell.isRange()
                && cell.key().equals("size")
                && cell.home().block().category() == Category.REGIME;
        return corner != Corner.UNBOUND && (swept || sent);
    }

    @Override
    void observe(Value value, Position position) {
        int work = 1;
        if (value instanceof Value.Items list) {
            work += list.items().size();
        } else if (value instanceof Value.Text text) {
            work += text.text().length();
        }
        reporter.spend(work, position);
    }
}
