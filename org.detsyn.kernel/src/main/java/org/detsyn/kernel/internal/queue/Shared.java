package org.detsyn.kernel.internal.queue;

import java.util.Optional;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.curve.Curve;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * A port that is always open. The client waits for one frame of lower priority ({@code blocking}), yields to the
 * {@code higher} traffic, and shares its queue in FIFO order with the {@code peer} traffic.
 */
public record Shared(Rate lineRate, Size blocking, TokenBucket higher, TokenBucket peer) implements Server {
    public Shared {
        if (lineRate.signum() < 0 || blocking.signum() < 0) {
            throw new BadInputException("the lineRate and the blocking of a shared port must not be negative");
        }
    }

    @Override
    public Bound<Time> delay(Arrivals arrivals) {
        if (!carries(arrivals)) {
            return Bound.infinite();
        }
        return Bound.of(latency().plus(arrivals.burstAt(guaranteedRate()).at(queueRate())));
    }

    @Override
    public Optional<WorstArrival> worstArrival(Arrivals arrivals) {
        if (!carries(arrivals)) {
            return Optional.empty();
        }
        Gaps gaps = arrivals.gaps();
        Size burst = arrivals.burstAt(guaranteedRate());
        Rational k = gaps.mostWithin(arrivals.jitter());
        while (burst.exceeds(unserved(arrivals, k))) {
            k = k.plus(Rational.ONE);
        }
        return Optional.of(new WorstArrival(gaps.firstOfShortest(k), k.numerator()));
    }

    private Size unserved(Arrivals arrivals, Rational k) {
        Time elapsed = arrivals.gaps().shortest(k).minus(arrivals.jitter()).max(Time.ZERO);
        return arrivals.size()
                .times(k.plus(Rational.ONE))
                .minus(guaranteedRate().during(elapsed));
    }

    /** The peers' bytes count, since they take room in the same queue. */
    @Override
    public Bound<Size> backlog(Arrivals arrivals) {
        if (!carries(arrivals)) {
            return Bound.infinite();
        }
        return Bound.of(
                arrivals.withMoreJitter(stall()).burstAt(guaranteedRate()).plus(peer.mostWithin(stall())));
    }

    @Override
    public Size backlog(TokenBucket traffic) {
        return traffic.mostWithin(stall()).plus(peer.mostWithin(stall()));
    }

    /** How long other classes can keep the queue waiting. */
    private Time stall() {
        return blocking.plus(higher.burst()).at(queueRate());
    }

    @Override
    public Time leastDelay(Size size) {
        return lineRate.signum() == 0 ? Time.ZERO : size.at(lineRate);
    }

    @Override
    public Rate guaranteedRate() {
        return queueRate().minus(peer.rate()).max(Rate.ZERO);
    }

    @Override
    public Rate queueRate() {
        return lineRate.minus(higher.rate());
    }

    @Override
    public Time latency() {
        return stall().plus(peer.burst().at(queueRate()));
    }

    @Override
    public Curve curve() {
        return Curve.rateLatency(guaranteedRate().bytesPerSecond(), latency().seconds());
    }

    private boolean carries(Arrivals arrivals) {
        return guaranteedRate().signum() > 0 && !arrivals.load().exceeds(guaranteedRate());
    }
}
