package org.detsyn.card.dsl.internal.plain;

import org.detsyn.card.dsl.internal.text.Diagnostic;

/** A value rests on a fact that the Card declares as not supplied. */
public final class ExternalFactException extends EvaluationException {
    private static final long serialVersionUID = 1L;

    private final String fact;

    public ExternalFactException(String fact, Diagnostic diagnostic) {
        super(diagnostic);
        this.fact = fact;
    }

    /** Its qualified name. */
    public String fact() {
        return fact;
    }
}
