package org.detsyn.kernel.internal.path;

import static org.detsyn.kernel.internal.queue.Draws.time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.path.Mixture.Regime;
import org.detsyn.kernel.internal.path.Simulation.Arrival;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Arrivals;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Draws;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.kernel.internal.queue.Gaps;
import org.detsyn.kernel.internal.queue.QueueBound;
import org.detsyn.kernel.internal.queue.Server;
import org.detsyn.kernel.internal.queue.Shared;
import org.detsyn.kernel.internal.queue.Slotted;
import org.detsyn.kernel.internal.queue.TokenBucket;
import org.junit.jupiter.api.Test;

/** Paths, transitions and mixtures against a simulation, and some answers worked out by hand. */
class PathTest {
    private static final int CASES = Integer.getInteger("cases", 250);
    private static final int ARRIVALS = 40;

    private final Draws draws = new Draws(11);

    @Test
    void aBurstIsPaidOnceAlongEqualPorts() {
        Shared port = new Shared(new Rate(Rational.of(10)), Size.ZERO, TokenBucket.NONE, TokenBucket.NONE);
        Hop hop = new Hop(Size.ofBytes(100), Optional.of(Size.ofBytes(10)), port, new DelayRange(time(1), time(2)));
        PathBound bound = Path.bound(Gaps.of(time(1000)), Time.ZERO, List.of(hop, hop, hop));
        assertEquals(PathBound.Method.CONVOLVED, bound.method());
        assertEquals(time(10 + 1 + 1), bound.queueing().value());
        assertEquals(time(10 + 3), bound.leastLatency());
        assertEquals(time(5), bound.spread().value());
        assertEquals(time(15), bound.addedJitter().value());
        assertEquals(new Rate(Rational.of(8)), bound.guaranteedRate(Size.ofBytes(80)));
    }

    @Test
    void crossTrafficSlowsASharedPort() {
        Shared port = new Shared(
                new Rate(Rational.of(10)),
                Size.ofBytes(4),
                new TokenBucket(Size.ofBytes(12), new Rate(Rational.of(2))),
                new TokenBucket(Size.ofBytes(8), new Rate(Rational.of(4))));
        QueueBound bound = port.bound(new Arrivals(Size.ofBytes(16), List.of(time(4)), time(3)));
        // The second arrival comes 1 s after the first, behind 4 + 12 + 8 + 4 + 16 bytes, all sent at 8 B/s.
        assertEquals(new Time(Rational.of(13, 2)), bound.delay().value());
        assertEquals(BigInteger.ONE, bound.worstArrival().orElseThrow().k());
        // When the third comes, at 5 s, the queue has been served for 3 s.
        assertEquals(Size.ofBytes(3 * 16 + 8 + 5 * 4 - 3 * 8), bound.backlog().value());
    }

    @Test
    void incommensurateHopsStillGetABound() {
        List<Hop> hops = Stream.of(1_000_003, 999_983, 1_000_033)
                .map(n -> new Hop(Size.ofBytes(5_000_011), new Slotted(Form.EDGE, Size.ofBytes(n), time(n), Rate.ZERO)))
                .toList();
        PathBound bound = Path.bound(Gaps.of(time(5_000_011)), Time.ZERO, hops);
        assertEquals(PathBound.Method.CONVOLVED, bound.method());
        assertEquals(
                time(5_000_011 + 1_000_003 + 999_983 + 1_000_033),
                bound.queueing().value());
    }

    @Test
    void anUnstableHopLeavesTheEarlierOnesBounded() {
        Slotted server = new Slotted(Form.EDGE, Size.ofBytes(10), time(1), Rate.ZERO);
        List<Hop> hops = List.of(new Hop(Size.ofBytes(10), server), new Hop(Size.ofBytes(11), server));
        PathBound bound = Path.bound(Gaps.of(time(1)), Time.ZERO, hops);
        assertFalse(bound.queueing().isFinite());
        assertEquals(
                List.of(Bound.of(time(1)), Bound.<Time>infinite()),
                bound.hops().stream().map(HopBound::delay).toList());
    }

    @Test
    void aWindowLosesTheCreditOfItsLongestGrantAndNeedsAHeadStart() {
        Slotted heavy = new Slotted(Form.WINDOW, Size.ofBytes(50), time(100), new Rate(Rational.ONE));
        Slotted light = heavy.withGrant(Size.ofBytes(5), Size.ZERO);
        List<List<Hop>> steps =
                List.of(List.of(new Hop(Size.ofBytes(17), light)), List.of(new Hop(Size.ofBytes(170), heavy)));
        // A heavy arrival just misses a light window, and ends 20 bytes into its fourth.
        assertEquals(
                time(400 - 5 + 20),
                Transient.queueing(Gaps.of(time(400)), Time.ZERO, steps).value());
        assertEquals(time(50), Transient.headStart(steps));
    }

    @Test
    void staysThatCanPileUpWorkHaveNoBound() {
        List<List<Hop>> steps =
                List.of(List.of(new Hop(Size.ofBytes(5), new Slotted(Form.EDGE, Size.ofBytes(1), time(1), Rate.ZERO))));
        Regime bursty = new Regime(Gaps.of(time(1), time(1), time(28)), Time.ZERO, steps);
        assertFalse(Mixture.bound(List.of(bursty, bursty), time(2))
                .get(0)
                .queueing()
                .isFinite());
        assertTrue(Mixture.bound(List.of(bursty, bursty), time(30))
                .get(0)
                .queueing()
                .isFinite());
    }

    @Test
    void oneQueueReachesItsBounds() {
        int reached = 0;
        for (int i = 0; i < CASES; i++) {
            reached += check(List.of(regime(servers(1), 1))).exceeds(Rational.of(99, 100)) ? 1 : 0;
        }
        assertTrue(reached > CASES / 5, "reached " + reached);
    }

    @Test
    void steadyPathsHold() {
        for (int i = 0; i < CASES; i++) {
            check(List.of(regime(servers(draws.between(2, 3)), 1)));
        }
    }

    @Test
    void transitionsHold() {
        for (int i = 0; i < CASES; i++) {
            check(List.of(regime(servers(draws.oneIn(2) ? 1 : draws.between(2, 3)), draws.between(2, 4))));
        }
    }

    @Test
    void mixturesHold() {
        int bounded = 0;
        for (int i = 0; i < CASES; i++) {
            List<Server> servers = servers(draws.between(1, 2));
            bounded += check(Stream.generate(() -> regime(servers, draws.between(1, 2)))
                            .limit(draws.between(2, 3))
                            .toList())
                    .signum();
        }
        assertTrue(bounded > CASES / 4, "bounded " + bounded);
    }

    /** Returns the largest ratio of a simulated latency to its bound, or zero if there is no bound. */
    private Rational check(List<Regime> regimes) {
        Time spacing = time(draws.between(1, 300));
        List<PathBound> bounds = Mixture.bound(regimes, spacing);
        if (!bounds.get(0).queueing().isFinite()) {
            assertTrue(regimes.size() > 1, regimes::toString);
            return Rational.ZERO;
        }
        List<Integer> owners = new ArrayList<>();
        List<Arrival> arrivals = arrivals(regimes, spacing, owners);
        Simulation run = new Simulation(
                draws,
                arrivals,
                regimes.stream().flatMap(regime -> regime.steps().stream()).toList());
        Rational worst = Rational.ZERO;
        for (int a = 0; a < arrivals.size(); a++) {
            PathBound bound = bounds.get(owners.get(a));
            Time latency = run.latency(a);
            Supplier<String> label = () -> latency + " against " + bound + " for " + regimes;
            assertFalse(latency.exceeds(bound.latency().value()), label);
            assertFalse(bound.leastLatency().exceeds(latency), label);
            for (int hop = 0; hop < bound.hops().size(); hop++) {
                assertFalse(
                        run.backlog(hop, a)
                                .exceeds(bound.hops().get(hop).backlog().value()),
                        label);
            }
            worst = worst.max(latency.ratioTo(bound.latency().value()));
        }
        return worst;
    }

    private List<Arrival> arrivals(List<Regime> regimes, Time spacing, List<Integer> owners) {
        List<Arrival> arrivals = new ArrayList<>();
        int owner = 0;
        int gap = draws.between(0, 5);
        Time nominal = Time.ZERO;
        Time onset = Time.ZERO;
        Time actual = Time.ZERO;
        while (arrivals.size() < ARRIVALS) {
            int next = draws.between(0, regimes.size() - 1);
            if (next != owner
                    && !onset.plus(spacing).exceeds(nominal)
                    && !actual.exceeds(nominal.plus(regimes.get(next).jitter()))) {
                owner = next;
                gap = draws.between(0, 5);
                onset = nominal;
            }
            Regime regime = regimes.get(owner);
            actual = Simulation.late(draws, nominal, regime.jitter(), actual);
            arrivals.add(new Arrival(
                    actual, regime.steps().get(draws.between(0, regime.steps().size() - 1))));
            owners.add(owner);
            nominal =
                    nominal.plus(regime.gaps().list().get(gap++ % regime.gaps().count()));
        }
        return arrivals;
    }

    private List<Server> servers(int hops) {
        List<Server> servers = new ArrayList<>();
        while (servers.size() < hops) {
            if (!servers.isEmpty() && draws.oneIn(2)) {
                servers.add(servers.get(0));
            } else {
                servers.add(
                        draws.oneIn(4)
                                ? new Shared(new Rate(Rational.of(3)), draws.size(0, 5), bucket(), bucket())
                                : draws.slotted(20));
            }
        }
        return servers;
    }

    private TokenBucket bucket() {
        return new TokenBucket(draws.size(0, 9), new Rate(Rational.of(draws.between(0, 4), 4)));
    }

    /** Stable steps. Their grants are those of the servers, or a common share of them. */
    private Regime regime(List<Server> servers, int count) {
        while (true) {
            Gaps gaps = draws.gaps(30);
            boolean reframes = draws.oneIn(3);
            List<List<Hop>> steps = Stream.generate(() -> step(servers, gaps, reframes))
                    .limit(count)
                    .toList();
            if (steps.stream()
                    .flatMap(List::stream)
                    .allMatch(hop -> hop.arrival().signum() > 0)) {
                return new Regime(gaps, draws.jitter(40), steps);
            }
        }
    }

    private List<Hop> step(List<Server> largest, Gaps gaps, boolean reframes) {
        Rational share = Rational.of(draws.between(1, 4), 4);
        List<Server> servers = largest.stream()
                .map(server -> server instanceof Slotted slotted
                        ? slotted.withGrant(
                                new Size(slotted.grant().bytes().times(share).ceil()), slotted.overhead())
                        : server)
                .toList();
        Size common = draws.sizeFor(
                servers.stream().map(Server::guaranteedRate).reduce(Rate::min).orElseThrow(), gaps);
        Optional<Size> frame = Optional.of(draws.size(1, 4));
        List<Hop> hops = new ArrayList<>();
        for (Server server : servers) {
            Size size = reframes ? draws.sizeFor(server.guaranteedRate(), gaps) : common;
            DelayRange after = hops.size() == 1 ? new DelayRange(time(1), time(3)) : DelayRange.NONE;
            hops.add(new Hop(size, draws.oneIn(8) ? Optional.of(draws.size(1, 9)) : frame, server, after));
        }
        return hops;
    }
}
