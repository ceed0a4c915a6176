package org.detsyn.kernel.internal.queue;

import static org.detsyn.kernel.internal.queue.Draws.time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.junit.jupiter.api.Test;

class SlottedTest {
    private static final Slotted BRIDGE = new Slotted(Form.EDGE, Size.ofBytes(277), Time.ofMicros(1000), Rate.ZERO);

    @Test
    void theFifthArrivalIsTheWorstOnTheBridge() {
        Arrivals arrivals = new Arrivals(Size.ofBytes(500), List.of(Time.ofMicros(1900)), Time.ZERO);
        QueueBound bound = BRIDGE.bound(arrivals);
        assertEquals(Time.ofMicros(2400), bound.delay().value());
        assertEquals(
                new WorstArrival(0, BigInteger.valueOf(4)), bound.worstArrival().orElseThrow());
        assertEquals(Time.ofMicros(1400), bound.spread().value());
        assertEquals(Time.ofMicros(2400), bound.departing().orElseThrow().jitter());
    }

    @Test
    void fullLoadIsStableAndOneByteMoreIsNot() {
        Arrivals full = new Arrivals(Size.ofBytes(554), List.of(Time.ofMicros(2000)), Time.ZERO);
        assertEquals(Time.ofMicros(2000), BRIDGE.delay(full).value());
        QueueBound over = BRIDGE.bound(new Arrivals(Size.ofBytes(555), full.gaps(), full.jitter()));
        assertFalse(over.delay().isFinite()
                || over.backlog().isFinite()
                || over.departing().isPresent());
    }

    @Test
    void aGrantThatIsEmptyOrOverrunsItsPeriodBoundsNothing() {
        Arrivals arrivals = new Arrivals(Size.ofBytes(1), List.of(time(10)), Time.ZERO);
        Slotted server = new Slotted(Form.GATED, Size.ofBytes(4), time(4), new Rate(Rational.ONE));
        assertTrue(server.delay(arrivals).isFinite());
        assertFalse(server.withGrant(Size.ofBytes(5), Size.ZERO).delay(arrivals).isFinite());
        assertFalse(
                server.withGrant(Size.ofBytes(-1), Size.ZERO).delay(arrivals).isFinite());
    }

    @Test
    void equalsAPlainEnumeration() {
        Draws draws = new Draws(1);
        for (int i = 0; i < 1000; i++) {
            Slotted server = draws.slotted(30);
            Gaps gaps = draws.gaps(30);
            Size size = draws.sizeFor(server.guaranteedRate(), gaps);
            if (size.signum() > 0) {
                Arrivals arrivals = new Arrivals(size, gaps, draws.jitter(60));
                Enumeration expected = new Enumeration(arrivals, server);
                QueueBound bound = server.bound(arrivals);
                String label = arrivals + " " + server;
                assertEquals(expected.delay(), bound.delay().value(), label);
                assertEquals(expected.worstArrival(), bound.worstArrival().orElseThrow(), label);
                assertEquals(expected.backlog(), bound.backlog().value(), label);
            }
        }
    }

    /** Fractions and numbers far beyond a long take other paths through the arithmetic. */
    @Test
    void scalingTimeAndDataScalesTheBounds() {
        Draws draws = new Draws(2);
        Rational slower = Rational.parse("1000000000000000000000007/3");
        Rational larger = Rational.parse("4611686018427387904/7");
        for (int i = 0; i < 200; i++) {
            Slotted server = draws.slotted(30);
            Gaps gaps = draws.gaps(30);
            Arrivals arrivals = new Arrivals(draws.sizeFor(server.guaranteedRate(), gaps), gaps, draws.jitter(60));
            QueueBound scaled = new Slotted(
                            server.form(),
                            server.grant().times(larger),
                            server.overhead().times(larger),
                            server.period().times(slower),
                            server.starts().stream()
                                    .map(start -> start.times(slower))
                                    .toList(),
                            server.lineRate().times(larger.dividedBy(slower)),
                            server.coding()
                                    .map(code -> new Coding(
                                            code.blockData().times(larger),
                                            code.blockParity().times(larger),
                                            code.prefix().times(larger),
                                            code.suffix().times(larger))))
                    .bound(new Arrivals(
                            arrivals.size().times(larger),
                            gaps.list().stream().map(gap -> gap.times(slower)).toList(),
                            arrivals.jitter().times(slower)));
            assertEquals(
                    server.delay(arrivals).value().times(slower), scaled.delay().value());
            assertEquals(
                    server.backlog(arrivals).value().times(larger),
                    scaled.backlog().value());
            assertEquals(server.worstArrival(arrivals), scaled.worstArrival());
        }
    }

    /** At full load with coprime sizes, some arrival ends one byte into a grant: the wait is (L + G - 1) / G periods. */
    @Test
    void findsAWorstArrivalBillionsAway() {
        long grant = 20_365_011_074L;
        long size = 12_586_269_025L;
        Slotted server = new Slotted(Form.EDGE, Size.ofBytes(grant), time(grant), Rate.ZERO);
        QueueBound bound = server.bound(new Arrivals(Size.ofBytes(size), List.of(time(size)), Time.ZERO));
        assertEquals(time(size + grant - 1), bound.delay().value());
        BigInteger arrivals = BigInteger.valueOf(size).modInverse(BigInteger.valueOf(grant));
        assertEquals(
                arrivals.subtract(BigInteger.ONE),
                bound.worstArrival().orElseThrow().k());
    }

    @Test
    void withoutCodingMoreGrantNeverMeansMoreDelay() {
        Draws draws = new Draws(3);
        for (int i = 0; i < 1000; i++) {
            Slotted server = draws.slotted(30).withCoding(Optional.empty());
            Slotted more = server.withGrant(server.grant().plus(draws.size(1, 3)), server.overhead());
            Gaps gaps = draws.gaps(30);
            Arrivals arrivals = new Arrivals(draws.sizeFor(server.guaranteedRate(), gaps), gaps, draws.jitter(60));
            assertTrue(!more.fits()
                    || more.delay(arrivals).isAtMost(server.delay(arrivals).value()));
        }
    }

    @Test
    void aLargerGrantCanLengthenTheLastBlock() {
        Coding code = new Coding(Size.ofBytes(10), Size.ofBytes(2), Size.ZERO, Size.ZERO);
        Slotted server = new Slotted(Form.GATED, Size.ofBytes(4), time(100), new Rate(Rational.ONE))
                .withCoding(Optional.of(code));
        Arrivals arrivals = new Arrivals(Size.ofBytes(4), List.of(time(100)), Time.ZERO);
        assertEquals(time(106), server.delay(arrivals).value());
        assertEquals(
                time(111),
                server.withGrant(Size.ofBytes(9), Size.ZERO).delay(arrivals).value());
    }

    @Test
    void tooMuchWorkIsRefused() {
        Draws draws = new Draws(4);
        Gaps gaps = new Gaps(Stream.generate(() -> time(draws.between(1, 1000)))
                .limit(200_000)
                .toList());
        Slotted full = new Slotted(Form.EDGE, Size.ofBytes(1), gaps.mean(), Rate.ZERO);
        assertThrows(BadInputException.class, () -> full.delay(new Arrivals(Size.ofBytes(1), gaps, Time.ZERO)));
    }
}
