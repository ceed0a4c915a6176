package org.detsyn.tests.bench;

import static org.detsyn.kernel.internal.quantity.Quantities.parseRate;
import static org.detsyn.kernel.internal.quantity.Quantities.parseSize;
import static org.detsyn.kernel.internal.quantity.Quantities.parseTime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.kernel.internal.path.DelayRange;
import org.detsyn.kernel.internal.path.Hop;
import org.detsyn.kernel.internal.path.Path;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Arrivals;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Coding;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.kernel.internal.queue.Gaps;
import org.detsyn.kernel.internal.queue.Slotted;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one bound. Unless a benchmark says otherwise, the gap pattern is built once, as a synthesis does. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Benchmark)
public class KernelBenchmark {
    private static final long BILLION = 1_000_000_000;

    private Arrivals symbols;
    private Slotted gated;
    private Slotted coded;
    private Arrivals rounded;
    private Slotted nearlyFull;
    private List<Hop> switches;

    /** A pattern of one long gap and many equal ones, at exactly the granted rate, so that no term can be skipped. */
    @State(Scope.Benchmark)
    public static class LongPattern {
        @Param({"100", "1000", "10000"})
        public int count;

        private List<Time> gaps;
        private Slotted server;

        @Setup
        public void setUp() {
            gaps = pattern("36 us", count - 1, "35 us");
            server = new Slotted(Form.EDGE, Size.ofBytes(1000), new Gaps(gaps).mean(), Rate.ZERO);
        }
    }

    @Setup
    public void setUp() {
        Rate line = parseRate("24.8832 Gb/s");
        symbols = new Arrivals(parseSize("46400 B"), pattern("3475 us / 96", 13, "3425 us / 96"), parseTime("10 us"));
        gated = new Slotted(Form.GATED, parseSize("41412 B"), parseTime("31.25 us"), line);
        coded = gated.withCoding(
                Optional.of(new Coding(Size.ofBytes(1824), Size.ofBytes(320), Size.ofBytes(4), Size.ofBytes(4))));
        rounded = new Arrivals(parseSize("46399 B"), pattern("36.1979168 us", 13, "35.6770833 us"), parseTime("10 us"));
        nearlyFull = new Slotted(Form.EDGE, rounded.load().during(gated.period()), gated.period(), Rate.ZERO);
        Slotted gate = new Slotted(Form.WINDOW, parseSize("170 kB"), parseTime("125 us"), parseRate("25 Gb/s"));
        switches =
                Collections.nCopies(3, new Hop(symbols.size(), Optional.of(Size.ofBytes(1542)), gate, DelayRange.NONE));

        if (!enumeratedCell().equals(fraction(cell().value().seconds()))) {
            throw new IllegalStateException("the enumeration and the kernel disagree");
        }
        if (nearlyFull.worstArrival(rounded).orElseThrow().k().longValueExact() < BILLION) {
            throw new IllegalStateException("the worst arrival is too near: " + nearlyFull.worstArrival(rounded));
        }
    }

    /** A fronthaul cell: 14 gaps, four gated grants a frame, 2 % above the load. */
    @Benchmark
    public Bound<Time> cell() {
        return gated.delay(symbols);
    }

    /** The same, from a bare list of gaps. */
    @Benchmark
    public Bound<Time> cellFromScratch() {
        return gated.delay(new Arrivals(symbols.size(), symbols.gaps().list(), symbols.jitter()));
    }

    /** The same, in blocks of an error-correcting code. */
    @Benchmark
    public Bound<Time> codedCell() {
        return coded.delay(symbols);
    }

    /** Fourteen gaps again, but the worst arrival is more than a billion into its busy period. */
    @Benchmark
    public Bound<Time> longBusyPeriod() {
        return nearlyFull.delay(rounded);
    }

    /** Three time-aware gates in a row, by both methods. */
    @Benchmark
    public Bound<Time> threeHops() {
        return Path.queueing(symbols.gaps(), symbols.jitter(), switches);
    }

    /** Includes building the pattern. */
    @Benchmark
    public Bound<Time> manyGaps(LongPattern pattern) {
        return pattern.server.delay(new Arrivals(Size.ofBytes(1000), pattern.gaps, symbols.jitter()));
    }

    /** The cell by its formula in big fractions: each first arrival, and each arrival until the queue must be empty. */
    @Benchmark
    public BigFraction enumeratedCell() {
        List<BigFraction> gaps = symbols.gaps().list().stream()
                .map(gap -> fraction(gap.seconds()))
                .toList();
        BigFraction size = fraction(symbols.size().bytes());
        BigFraction jitter = fraction(symbols.jitter().seconds());
        BigFraction grant = fraction(gated.grant().bytes());
        BigFraction period = fraction(gated.period().seconds());
        BigFraction rate = fraction(gated.lineRate().bytesPerSecond());
        BigFraction worst = BigFraction.ZERO;
        for (int first = 0; first < gaps.size(); first++) {
            BigFraction span = BigFraction.ZERO;
            for (int k = 0; ; k++) {
                BigFraction data = size.multiply(k + 1);
                BigFraction grants = data.divide(grant);
                BigInteger m = grants.getNumerator()
                        .subtract(BigInteger.ONE)
                        .divide(grants.getDenominator())
                        .add(BigInteger.ONE);
                BigFraction sent = period.multiply(m)
                        .add(data.subtract(grant.multiply(m.subtract(BigInteger.ONE)))
                                .divide(rate));
                BigFraction delay =
                        span.compareTo(jitter) > 0 ? sent.subtract(span).add(jitter) : sent;
                worst = delay.compareTo(worst) > 0 ? delay : worst;
                span = span.add(gaps.get((first + k) % gaps.size()));
                if (span.subtract(jitter).compareTo(period.multiply(m)) >= 0) {
                    break;
                }
            }
        }
        return worst;
    }

    private static List<Time> pattern(String first, int more, String each) {
        List<Time> gaps = new ArrayList<>(List.of(parseTime(first)));
        gaps.addAll(Collections.nCopies(more, parseTime(each)));
        return gaps;
    }

    private static BigFraction fraction(Rational value) {
        return BigFraction.of(value.numerator(), value.denominator());
    }
}
