package org.detsyn.tests.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Oracle;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.Traffic;
import org.detsyn.oracle.Value;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Whole measurements of the fronthaul example on one core, planning included. The {@code packets} rows are the packets
 * a second to compare with {@link Ns3Benchmark}.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 10, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class OracleBenchmark {
    private static final BigFraction MICROSECOND = BigFraction.of(1, 1_000_000);
    private static final BigFraction SPACING = MICROSECOND.multiply(1000);
    private static final long TC_PER_SECOND = 480_000L * 4096;

    private final Oracle oracle = Oracle.builtIn(1);
    private final Scenario steady = Scenario.steady(pon25(), grant(40_840), symbols(46_400));
    private final Scenario increase = Scenario.changing(
            List.of(new Scenario.Stage(
                    pon25(), grant(11_812), List.of(new Scenario.Change(MICROSECOND.multiply(-250), grant(40_840))))),
            List.of(
                    new Scenario.Epoch(SPACING.negate(), symbols(13_400)),
                    new Scenario.Epoch(BigFraction.ZERO, symbols(46_400))),
            SPACING);

    /** JMH reports each public field as a rate. */
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    @State(Scope.Thread)
    public static class Moved {
        public long packets;

        @Setup(Level.Iteration)
        public void reset() {
            packets = 0;
        }
    }

    @Benchmark
    public Measurement steady(Moved moved) {
        return measure(steady, moved);
    }

    @Benchmark
    public Measurement transition(Moved moved) {
        return measure(increase, moved);
    }

    private Measurement measure(Scenario scenario, Moved moved) {
        Measurement measured = oracle.measure(scenario);
        moved.packets += measured.packets() - measured.drops();
        return measured;
    }

    private static Deployment pon25() {
        var facts = new HashMap<String, Value>();
        Map.of("burstOverhead", 32, "burstHeader", 4, "burstTrailer", 4, "fecCodeword", 2144, "fecData", 1824)
                .forEach((name, bytes) -> facts.put(name, Value.of(BigFraction.of(bytes))));
        Map.of("word", 4, "packetHeader", 8, "packetAlignment", 4, "minPayload", 8, "maxPayload", 16_380)
                .forEach((name, bytes) -> facts.put(name, Value.of(BigFraction.of(bytes))));
        Map.of("framePeriod", 125, "responseTime", 35, "actuationJitter", 10)
                .forEach((name, micros) -> facts.put(name, Value.of(MICROSECOND.multiply(micros))));
        facts.put("lineRate", Value.of(BigFraction.of(24_883_200_000L, 8)));
        facts.put("fibreDelay", Value.of(MICROSECOND.divide(200)));
        facts.put("reach", Value.within(BigFraction.of(5000), BigFraction.ZERO, BigFraction.of(10_000)));
        facts.put("tenants", Value.of(BigFraction.ONE));
        facts.put("grantsPerFrame", Value.of(BigFraction.of(4)));
        facts.put("burstFill", Value.of("gated"));
        List<Deployment.Hop> span = List.of(
                new Deployment.Hop("onu", Deployment.Role.QUEUE, Map.of("buffer", Value.of(BigFraction.of(1_000_000)))),
                new Deployment.Hop("fibre", Deployment.Role.LINK, Map.of("delay", Value.of(MICROSECOND.multiply(25)))));
        return new Deployment("AccessPon", List.of("TdmPon"), "FbaQuadFrame", List.of("FixedAllocation"), facts, span);
    }

    private static Map<String, BigFraction> grant(int bytes) {
        return Map.of("assuredRate", BigFraction.of(4 * bytes).divide(MICROSECOND.multiply(125)));
    }

    private static Traffic symbols(int size) {
        var gaps = new ArrayList<>(Collections.nCopies(14, BigFraction.of(70_144, TC_PER_SECOND)));
        gaps.set(0, BigFraction.of(71_168, TC_PER_SECOND));
        return new Traffic(size, 1500, gaps, MICROSECOND.multiply(10));
    }
}
