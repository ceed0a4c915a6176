package org.detsyn.kernel.internal.path;

import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Arrivals;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Gaps;
import org.detsyn.kernel.internal.queue.Server;
import org.detsyn.kernel.internal.queue.Shared;
import org.detsyn.kernel.internal.queue.TokenBucket;

/**
 * A steady queue that is at least as slow as a hop, whatever steps the hop goes through.
 *
 * @param hop the steady queue
 * @param lag how much later than that queue the real one may deliver
 * @param largest the largest real arrival, which may be less than the steady queue's
 * @param withheld the share of an arrival that may have left this queue and not yet count at the next
 */
record Stage(Hop hop, Time lag, Size largest, Rational withheld) {
    Server server() {
        return hop.server();
    }

    Bound<Time> delay(Gaps gaps, Time jitter) {
        return server().delay(new Arrivals(hop.arrival(), gaps, jitter)).plus(lag);
    }

    HopBound bound(Gaps gaps, Time jitter) {
        Bound<Time> delay = delay(gaps, jitter);
        return delay.isFinite() ? new HopBound(delay, backlog(gaps, jitter, delay.value())) : HopBound.INFINITE;
    }

    /** The lesser of two bounds: what the service leaves behind, and all that arrives within the delay. */
    private Bound<Size> backlog(Gaps gaps, Time jitter, Time delay) {
        Bound<Size> unsent = server().backlog(new Arrivals(hop.arrival(), gaps, jitter.plus(lag)));
        Size recent = new Arrivals(largest, gaps, jitter).mostWithin(delay).plus(peers().mostWithin(delay));
        return unsent.plus(partlySent()).min(Bound.of(recent));
    }

    /** The room that a packet still holds while it is sent. A peer's packet is no larger than the peers' burst. */
    Size partlySent() {
        return hop.frame().map(frame -> frame.max(peers().burst())).orElse(Size.ZERO);
    }

    private TokenBucket peers() {
        return server() instanceof Shared shared ? shared.peer() : TokenBucket.NONE;
    }
}
