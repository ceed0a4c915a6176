package org.detsyn.kernel.internal.queue;

import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rational;

/** Counts the steps of one bound, so that a request that would take too long is refused instead. */
final class Work {
    private static final long LIMIT = 50_000_000;
    /** Roughly how much slower each word of a big integer is than a long. */
    private static final int BIG_WORD_COST = 4;

    private final long stepCost;
    private long spent;

    /** Steps cost more if {@code typical}, a whole number of the size that they handle, does not fit a long. */
    Work(Rational typical) {
        int words = typical.numerator().bitLength() / Long.SIZE;
        stepCost = 1 + (long) BIG_WORD_COST * words;
    }

    void spend(long steps) {
        spent += steps * stepCost;
        if (spent > LIMIT) {
            throw new BadInputException("this bound needs more than the limit of " + LIMIT + " steps: use fewer"
                    + " different gaps, grant starts or code blocks, or a load further below the granted rate");
        }
    }
}
