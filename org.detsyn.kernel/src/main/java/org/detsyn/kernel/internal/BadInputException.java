package org.detsyn.kernel.internal;

/** Input that cannot be used. The message is for the user: what is wrong, where, and what to do. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
