package org.detsyn.kernel.internal.path;

import java.util.Optional;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.queue.Server;

/**
 * One queue of a path. Neighbours with the same {@code arrival} are taken to frame it alike.
 *
 * @param arrival the room that one arrival takes here
 * @param frame the room of the largest packet, if packets are stored and forwarded whole
 * @param after the delay from this queue to the next, or to the end of the path
 */
public record Hop(Size arrival, Optional<Size> frame, Server server, DelayRange after) {
    public Hop {
        if (arrival.signum() < 0 || frame.orElse(Size.ZERO).signum() < 0) {
            throw new BadInputException("the arrival and the frame of a queue must not be negative");
        }
    }

    public Hop(Size arrival, Server server) {
        this(arrival, Optional.empty(), server, DelayRange.NONE);
    }
}
