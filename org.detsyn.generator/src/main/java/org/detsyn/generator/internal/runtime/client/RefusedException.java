package org.detsyn.generator.internal.runtime.client;

import org.detsyn.generator.internal.runtime.protocol.Verdict;

/** An announcement that breaks the client's own declaration. Nothing was sent. */
public final class RefusedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Verdict verdict;

    RefusedException(Verdict verdict, String message) {
        super(message);
        this.verdict = verdict;
    }

    /** The commitment that it breaks. */
    public Verdict verdict() {
        return verdict;
    }
}
