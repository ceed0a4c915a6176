package org.detsyn.card.dsl.internal.eval;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.detsyn.card.dsl.internal.plain.Value;
import org.jspecify.annotations.Nullable;

/**
 * Values given to cells, newest first. A computed value is kept with the newest binding that it depends on, so it
 * survives any later binding that does not touch it.
 */
final class Bindings extends Evaluator {
    static final Bindings NONE = new Bindings(null);

    private final @Nullable Binding newest;
    private final Map<Cell, Value> computed = new ConcurrentHashMap<>();

    private record Binding(Cell cell, Value value, Bindings earlier) {}

    private Bindings(@Nullable Binding newest) {
        this.newest = newest;
    }

    Bindings bind(Cell cell, Value value) {
        return new Bindings(new Binding(cell, value, without(cell)));
    }

    private Bindings without(Cell cell) {
        if (newest == null || !isBound(cell)) {
            return this;
        }
        return newest.cell().equals(cell)
                ? newest.earlier()
                : newest.earlier().without(cell).bind(newest.cell(), newest.value());
    }

    /** These bindings and the others, which win. Where the others bind all that these do, their cache is shared. */
    Bindings with(Bindings others) {
        if (isCoveredBy(others)) {
            return others;
        }
        Binding last = others.newest;
        return last == null ? this : with(last.earlier()).bind(last.cell(), last.value());
    }

    private boolean isCoveredBy(Bindings others) {
        return newest == null
                || (others.isBound(newest.cell()) && newest.earlier().isCoveredBy(others));
    }

    @Override
    boolean isBound(Cell cell) {
        return boundValue(cell) != null;
    }

    private @Nullable Value boundValue(Cell cell) {
        if (newest == null) {
            return null;
        }
        return newest.cell().equals(cell) ? newest.value() : newest.earlier().boundValue(cell);
    }

    @Override
    Value valueOf(Cell cell) {
        Value bound = boundValue(cell);
        return bound != null ? bound : cached(cell);
    }

    private Value cached(Cell cell) {
        if (newest != null && !cell.dependsOn(newest.cell())) {
            return newest.earlier().cached(cell);
        }
        Value value = newest == null ? cell.unboundValue() : computed.get(cell);
        if (value == null) {
            value = compute(cell);
            if (newest == null) {
                cell.cacheUnbound(value);
            } else {
                computed.put(cell, value);
            }
        }
        return value;
    }
}
