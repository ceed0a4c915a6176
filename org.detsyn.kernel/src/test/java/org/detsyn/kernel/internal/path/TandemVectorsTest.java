package org.detsyn.kernel.internal.path;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.curve.Curve;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Gaps;
import org.detsyn.kernel.internal.queue.Shared;
import org.detsyn.kernel.internal.queue.TokenBucket;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * DNC's FIFO tandems. A bound must be no looser than either of DNC's methods, and no lower than what can happen: the
 * bursts that start at a flow's first server all wait for it, and every server takes its latency.
 */
class TandemVectorsTest {
    private record Flow(Rational burst, Rational rate, int first, int last) {
        static Flow of(List<Rational> n) {
            return new Flow(n.get(0), n.get(1), (int) n.get(2).longValueExact(), (int)
                    n.get(3).longValueExact());
        }

        Flow plus(Flow other) {
            return new Flow(burst.plus(other.burst), rate.plus(other.rate), first, last);
        }

        Curve curve() {
            return Curve.tokenBucket(burst, rate);
        }
    }

    private List<List<Rational>> servers = List.of();
    private List<Flow> flows = List.of();

    @ParameterizedTest(name = "{0} flow {3}")
    @CsvFileSource(resources = "/vectors/tandems.txt", delimiter = '|')
    void isSoundAndNoLooser(ArgumentsAccessor row) {
        servers = rows(row.getString(1));
        flows = rows(row.getString(2)).stream().map(Flow::of).toList();
        int index = row.getInteger(3);
        Flow flow = flows.get(index);
        PathBound path = pathOf(flow);
        Rational delay = path.queueing().value().seconds();
        Rational queued =
                path.hops().stream().map(hop -> hop.backlog().value().bytes()).reduce(Rational.ZERO, Rational::max);
        Rational inFlight = inFlight(index, flow.last).min(flow.curve().valueAt(delay));

        Rational bursts =
                sum(flows.stream().filter(other -> other.first == flow.first).map(Flow::burst));
        Rational latencies =
                sum(servers.subList(flow.first, flow.last + 1).stream().map(server -> server.get(1)));
        List<Rational> entry = servers.get(flow.first);
        Rational leastDelay = latencies.plus(bursts.dividedBy(entry.get(0)));
        assertBetween(leastDelay, delay, row.getString(4));
        assertBetween(flow.curve().valueAt(entry.get(1)), queued, row.getString(5));
        assertBetween(leastDelay, delay, row.getString(6));
        assertBetween(flow.curve().valueAt(latencies), inFlight, row.getString(7));
    }

    /** Flows on the same path travel as one. Their bucket is a train of single bytes with jitter. */
    private PathBound pathOf(Flow flow) {
        Predicate<Flow> alongside = other -> other.first == flow.first && other.last == flow.last;
        Flow all = flows.stream().filter(alongside).reduce(Flow::plus).orElseThrow();
        Time gap = new Time(Rational.ONE.dividedBy(all.rate));
        List<Hop> hops = IntStream.rangeClosed(flow.first, flow.last)
                .mapToObj(hop -> new Hop(Size.ofBytes(1), port(hop, other -> !alongside.test(flows.get(other)))))
                .toList();
        return Path.bound(Gaps.of(gap), gap.times(all.burst.minus(Rational.ONE)), hops);
    }

    /** The most that one flow has inside the servers up to this one, which is also its burst as it leaves. */
    private Rational inFlight(int index, int last) {
        Flow flow = flows.get(index);
        return IntStream.rangeClosed(flow.first, last)
                .mapToObj(hop -> port(hop, other -> other != index).curve())
                .reduce(Curve::convolve)
                .flatMap(flow.curve()::verticalDeviation)
                .orElse(flow.burst);
    }

    /** A rate-latency server is a port that is blocked for its latency. */
    private Shared port(int hop, IntPredicate isPeer) {
        int[] peers = IntStream.range(0, flows.size())
                .filter(isPeer)
                .filter(i -> flows.get(i).first <= hop && hop <= flows.get(i).last)
                .toArray();
        Size burst = new Size(sum(IntStream.of(peers).mapToObj(i -> inFlight(i, hop - 1))));
        Rate rate = new Rate(sum(IntStream.of(peers).mapToObj(i -> flows.get(i).rate)));
        Rate line = new Rate(servers.get(hop).get(0));
        return new Shared(
                line, line.during(new Time(servers.get(hop).get(1))), TokenBucket.NONE, new TokenBucket(burst, rate));
    }

    private static void assertBetween(Rational reachable, Rational bound, String published) {
        assertFalse(reachable.exceeds(bound), bound + " is below " + reachable);
        assertFalse(bound.exceeds(Rational.parse(published)), bound + " is above " + published);
    }

    private static Rational sum(Stream<Rational> terms) {
        return terms.reduce(Rational.ZERO, Rational::plus);
    }

    private static List<List<Rational>> rows(String text) {
        return Stream.of(text.split(", ", -1))
                .map(row -> Stream.of(row.split(" ", -1)).map(Rational::parse).toList())
                .toList();
    }
}
