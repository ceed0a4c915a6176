package org.detsyn.oracle.internal.sim;

import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Measures the capacity of equal grants by keeping the queue full.
 *
 * <p>What a grant carries depends only on how far into an arrival it starts, so the run ends in a cycle, which gives
 * the exact rate. A grant that starts further on also ends further on. So if m grants carry between k and k + 1
 * arrivals, the long-run rate lies between k/m and (k + 1)/m, which mostly settles a comparison long before the cycle.
 */
public final class Saturation implements Capacity {
    private static final long MOST_STEPS = 4_000_000;
    private static final double CLEAR = 1 + 1e-12;

    private final Function<Wiring, GrantedPort> ports;
    private final long grant;
    private final BigFraction grantsPerSecond;
    private final Shape shape;
    private final Meter meter;

    public Saturation(
            Function<Wiring, GrantedPort> ports, long grant, BigFraction grantsPerSecond, Shape shape, Meter meter) {
        this.ports = ports;
        this.grant = grant;
        this.grantsPerSecond = grantsPerSecond;
        this.shape = shape;
        this.meter = meter;
    }

    @Override
    public BigFraction rate() {
        var run = new FullQueue();
        BigFraction perGrant = run.payloadPerGrant(Double.NaN);
        return run.collided ? BigFraction.ZERO : perGrant.multiply(grantsPerSecond);
    }

    @Override
    public boolean sustains(BigFraction load) {
        BigFraction needed = load.divide(grantsPerSecond);
        return new FullQueue().payloadPerGrant(needed.doubleValue()).compareTo(needed) >= 0;
    }

    private final class FullQueue implements Observer {
        private final GrantedPort port =
                ports.apply(new Wiring(Long.MAX_VALUE, (instant, packet) -> {}, 0, this, meter, Stance.friendly(0)));
        private boolean collided;

        @Override
        public void dropped(long packet) {
            collided = true;
        }

        /** The exact mean; or a bound on it that is on the same side of {@code needed}; or, out of steps, an upper bound. */
        BigFraction payloadPerGrant(double needed) {
            long lastStep = meter.steps() + MOST_STEPS;
            long markGrants = 0;
            long markServed = 0;
            long markHeader = 0;
            long mostBytes = grant;
            long mostGrants = 1;
            for (long grants = 1; meter.steps() < lastStep; grants++) {
                serveOne();
                long served = port.servedBytes();
                if ((served - markServed) % shape.size() == 0 && port.headerSent() == markHeader) {
                    return BigFraction.of(served - markServed, grants - markGrants);
                }
                long below = served - served % shape.size();
                if (below > needed * grants * CLEAR) {
                    return BigFraction.of(below, grants);
                }
                if ((double) (below + shape.size()) * mostGrants < (double) mostBytes * grants) {
                    mostBytes = below + shape.size();
                    mostGrants = grants;
                }
                if (mostBytes * CLEAR < needed * mostGrants) {
                    break;
                }
                if (Long.bitCount(grants) == 1) { // Brent's way to find a cycle in constant memory
                    markGrants = grants;
                    markServed = served;
                    markHeader = port.headerSent();
                }
            }
            return BigFraction.of(mostBytes, mostGrants);
        }

        private void serveOne() {
            while (port.queuedBytes() <= grant) {
                meter.spend(shape.packets());
                shape.send(0, 0, port);
            }
            port.serveGrant();
        }
    }
}
