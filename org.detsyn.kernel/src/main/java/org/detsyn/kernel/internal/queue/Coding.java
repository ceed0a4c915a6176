package org.detsyn.kernel.internal.queue;

import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;

/**
 * A block code over a burst of {@code prefix}, the grant and {@code suffix}. Each {@code blockData} is followed by
 * {@code blockParity}, as is a short last block. A byte is delivered when its block ends.
 */
public record Coding(Size blockData, Size blockParity, Size prefix, Size suffix) {
    public Coding {
        if (blockData.signum() <= 0 || blockParity.signum() < 0 || prefix.signum() < 0 || suffix.signum() < 0) {
            throw new BadInputException("blockData must be positive, and blockParity, blockPrefix and blockSuffix"
                    + " must not be negative");
        }
    }

    /** The line bytes of a whole burst. */
    Size burst(Size grant) {
        return sentBy(grant.plus(suffix), grant);
    }

    /** The line bytes sent by the time that the first {@code bytes} of the grant are delivered. */
    Size sentBy(Size bytes, Size grant) {
        Rational blocks = prefix.plus(bytes).ratioTo(blockData).ceil();
        return blockData.times(blocks).min(prefix.plus(grant).plus(suffix)).plus(blockParity.times(blocks));
    }
}
