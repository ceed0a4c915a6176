package org.detsyn.card.dsl.internal.eval;

import java.util.Optional;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/** An expression that cannot be linked. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Diagnostic diagnostic;

    /** Without a diagnostic if the cause is reported already. */
    Fault(@Nullable Diagnostic diagnostic) {
        super(null, null, false, false);
        this.diagnostic = diagnostic;
    }

    Optional<Diagnostic> diagnostic() {
        return Optional.ofNullable(diagnostic);
    }
}
