package org.detsyn.card.dsl.internal.eval;

import java.util.List;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.text.Position;

/** An expression whose names are resolved and whose types agree. */
sealed interface Term {
    Type type();

    Position position();

    record Constant(Value value, Type type, Position position) implements Term {}

    /** The value of a fact, which a binding may replace. */
    record Read(Cell cell, Type type, Position position) implements Term {}

    /** One end of a fact's definition, whatever the fact is bound to. */
    record End(Cell cell, boolean upper, Type type, Position position) implements Term {}

    record Apply(Builtin builtin, List<Term> arguments, Type type, Position position) implements Term {}
}
