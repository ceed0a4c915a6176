package org.detsyn.card.dsl.internal.eval;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.kernel.internal.quantity.Quantity;

/** A namespace under some bindings. */
record BoundScope(Namespace namespace, Bindings bindings) implements Scope {
    @Override
    public boolean has(String name) {
        return namespace.cell(name).filter(Cell::isPresent).isPresent();
    }

    @Override
    public Value value(String name) {
        return bindings.valueOf(cell(name));
    }

    @Override
    public Range range(String name) {
        return bindings.rangeOf(cell(name));
    }

    @Override
    public Fact fact(String name) {
        return cell(name).fact();
    }

    @Override
    public List<Fact> facts() {
        return namespace.cells().stream()
                .filter(cell -> cell.isPresent()
                        && cell.isLinked()
                        && cell.syntax().requirement().isEmpty())
                .map(Cell::fact)
                .toList();
    }

    @Override
    public List<Fact> restsOn(String name) {
        return Cell.withAllRead(List.of(cell(name))).stream()
                .filter(cell -> cell.provenance().isPresent() || cell.is(Fact.Role.EXTERNAL))
                .map(Cell::fact)
                .toList();
    }

    @Override
    public Scope bind(String name, Quantity value) {
        Cell cell = cell(name);
        if (!cell.type().is(Type.Shape.SCALAR)
                || !value.dimension().equals(cell.type().dimension())) {
            throw new IllegalArgumentException(name + " is " + cell.type().description() + ", and cannot be " + value);
        }
        return new BoundScope(namespace, bindings.bind(cell, new Value.Scalar(value)));
    }

    @Override
    public Scope with(Scope other) {
        return new BoundScope(namespace, bindings.with(((BoundScope) other).bindings));
    }

    /** A block's own facts answer to their qualified names too, since {@link #facts} lists those. */
    private Cell cell(String name) {
        String prefix = namespace.prefix();
        Optional<Cell> own = !prefix.isEmpty() && name.startsWith(prefix)
                ? namespace.cell(name.substring(prefix.length()))
                : Optional.empty();
        return own.or(() -> namespace.find(name, null))
                .filter(cell -> cell.isPresent() && cell.isLinked())
                .orElseThrow(
                        () -> new IllegalArgumentException(namespace.block().title() + " sees no fact '" + name + "'"));
    }
}
