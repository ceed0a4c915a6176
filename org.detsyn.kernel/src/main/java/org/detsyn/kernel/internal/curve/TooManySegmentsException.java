package org.detsyn.kernel.internal.curve;

import org.detsyn.kernel.internal.BadInputException;

/** An operation on curves would pass its work limit, as it does when periods or rates are nearly incommensurate. */
public final class TooManySegmentsException extends BadInputException {
    private static final long serialVersionUID = 1L;

    TooManySegmentsException(int limit) {
        super("the exact curve needs more than " + limit + " segments");
    }
}
