package org.detsyn.card.dsl.internal.eval;

import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.text.Code;

/** A value rests on a fact whose own fault is reported already. */
final class UnavailableException extends EvaluationException {
    private static final long serialVersionUID = 1L;

    UnavailableException(Cell cell) {
        super(Code.BAD_VALUE.at(cell.position(), "'" + cell.name() + "' has an error"));
    }
}
