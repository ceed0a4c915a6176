package org.detsyn.tests.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.AppliedModel;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Checking a Card, warm, at two lengths; and evaluating the standard PON model for a new grant and size. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class CardBenchmark {
    private static final String CARD = """
            carrier Pon# : TdmPon {
              lineRate = 24.8832 Gb/s @standard  burstOverhead = 32 B @standard
              fecCodeword = 2144 B @standard  fecData = 1824 B @standard
              registration reach in 0 km .. 10 km @vendor
              element onu { buffer = 1 MB @assumed }  link fibre { delay = reach * fibreDelay }  element olt { }
              mechanism Fixed : FixedAllocation at onu {
                grantsPerFrame = 4 @vendor  control assuredRate in 0 .. lineRate @vendor
              }
            }
            client Ran# { regime Up { size in 13 kB .. 46 kB  gaps = repeat(14, 35 us)  packet = 1500 B } }
            request Fronthaul# { carry Ran# over Pon# from onu to olt  reach = 5 km }
            """;

    private final String once = copies(1);
    private final String tenTimes = copies(10);
    private final AppliedModel model = apply(checkOnce().requests().get(0));
    private long calls;

    private static String copies(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> CARD.replace("#", String.valueOf(i)))
                .collect(Collectors.joining());
    }

    private static AppliedModel apply(Request request) {
        Mechanism mechanism =
                request.legs().get(0).carrier().variants().get(0).mechanisms().get(0);
        return mechanism
                .model()
                .orElseThrow()
                .apply(mechanism, request.client().regimes().get(0));
    }

    @Benchmark
    public Loaded checkOnce() {
        return Cards.parse("once.card", once, List.of());
    }

    @Benchmark
    public Loaded checkTenTimesAsLong() {
        return Cards.parse("ten.card", tenTimes, List.of());
    }

    @Benchmark
    public Size bindAndEvaluate() {
        long step = calls++ % 1000;
        AppliedModel.Queue queue = model.bind(
                        "assuredRate", new Rate(Rational.of(400_000_000 + 1000 * step)).quantity())
                .bind("size", Size.ofBytes(13_000 + step).quantity())
                .queues()
                .get(0);
        return queue.scope()
                .size("arrival")
                .plus(queue.scope().size("grant"))
                .plus(queue.scope().size("grantOverhead"));
    }
}
