package org.detsyn.card.dsl.internal.plain;

import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.BadInputException;

/** A fact has no value here. The message begins with the position. */
public class EvaluationException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public EvaluationException(Diagnostic diagnostic) {
        super(diagnostic.position() + ": " + diagnostic.message());
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
