package org.detsyn.card.dsl.internal.fold;

import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.plain.Block;
import org.detsyn.card.dsl.internal.text.Position;

/** A block whose facts are linked into cells. */
interface FoldedBlock extends Block {
    Namespace cells();

    @Override
    default String name() {
        return cells().block().name().text();
    }

    @Override
    default String doc() {
        return cells().block().doc();
    }

    @Override
    default Position position() {
        return cells().block().name().position();
    }
}
