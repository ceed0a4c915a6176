package org.detsyn.oracle;

/** An external oracle could not be started, fell silent, crashed, or gave a reply that cannot be true. */
public final class OracleException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OracleException(String message) {
        super(message);
    }

    public OracleException(String message, Throwable cause) {
        super(message, cause);
    }
}
