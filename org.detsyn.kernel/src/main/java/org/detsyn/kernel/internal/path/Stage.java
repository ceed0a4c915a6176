package org.detsyn.kernel.internal.path;

import java.util.Optional;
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
    Bound<Size> backlog(Gaps gaps, Time jitter, Time delay) {
        Bound<Size> unsent = server().backlog(new Arrivals(hop.arrival(), gaps, jitter.plus(lag)));
        Size recent = new Arrivals(largest, gaps, jitter).mostWithin(delay).plus(peers().mostWithin(delay));
        return unsent.plus(partlySent()).min(Bound.of(recent));
    }

    /** A byte may pass at once or wait its whole bound, so all of that is jitter for the next queue. */
    Time departingJitter(Time jitter, Time delay) {
        return jitter.plus(delay).plus(hop.after().width());
    }

    /** A bucket for what reaches this stage, with one byte standing for an arrival. */
    TokenBucket bucket(Gaps gaps, Time jitter, Optional<TokenBucket> incoming) {
        Arrivals arrivals = new Arrivals(Size.ofBytes(1), gaps, jitter);
        Size burst = arrivals.burstAt(arrivals.load());
        return new TokenBucket(incoming.map(TokenBucket::burst).orElse(burst).min(burst), arrivals.load());
    }

    Size backlog(TokenBucket arrivals) {
        Rational bytes = hop.arrival().bytes();
        TokenBucket traffic = new TokenBucket(
                arrivals.mostWithin(lag).times(bytes), arrivals.rate().times(bytes));
        return server().backlog(traffic).plus(partlySent());
    }

    /** Empty where the framing may change, since a share of an arrival then means nothing to the next queue. */
    Optional<TokenBucket> departing(TokenBucket arrivals) {
        Size burst = arrivals.mostWithin(
                server().latency().plus(lag).plus(hop.after().width()));
        return Rational.ONE.exceeds(withheld)
                ? Optional.of(new TokenBucket(burst.plus(new Size(withheld)), arrivals.rate()))
                : Optional.empty();
    }

    /** The room that a packet still holds while it is sent. A peer's packet is no larger than the peers' burst. */
    Size partlySent() {
        return hop.frame().map(frame -> frame.max(peers().burst())).orElse(Size.ZERO);
    }

    private TokenBucket peers() {
        return server() instanceof Shared shared ? shared.peer() : TokenBucket.NONE;
    }
}
