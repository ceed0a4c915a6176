package org.detsyn.synthesis;

/** A handler, or the service behind it, failed. The message is for the user. */
public class HandlerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public HandlerException(String message) {
        super(message);
    }

    public HandlerException(String message, Throwable cause) {
        super(message, cause);
    }
}
