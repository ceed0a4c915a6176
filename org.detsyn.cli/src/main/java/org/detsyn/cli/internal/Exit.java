package org.detsyn.cli.internal;

/** The exit statuses that scripts rely on. */
final class Exit {
    static final int OK = 0;
    /** No contract exists, or a check found a breach. */
    static final int REFUSED = 1;

    static final int BAD_INPUT = 2;
    /** An LLM endpoint, the handler or an external oracle failed. */
    static final int EXTERNAL_FAILURE = 3;

    /** A defect in Detsyn itself, which no script should mistake for a verdict. */
    static final int DEFECT = 70;

    private Exit() {}
}
