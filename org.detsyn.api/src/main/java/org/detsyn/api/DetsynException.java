package org.detsyn.api;

import java.util.function.Supplier;
import org.detsyn.kernel.internal.BadInputException;

/** A Card, a contract or an output folder cannot be used. The message says where, and what to do. */
public final class DetsynException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DetsynException(BadInputException cause) {
        super(cause.getMessage(), cause);
    }

    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException unusable) {
            throw new DetsynException(unusable);
        }
    }
}
