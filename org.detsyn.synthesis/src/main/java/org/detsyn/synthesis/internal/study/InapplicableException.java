package org.detsyn.synthesis.internal.study;

/** A study asks for something that this contract does not have. */
final class InapplicableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InapplicableException(String reason) {
        super(reason);
    }
}
