package org.detsyn.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** Whole runs of {@code ./detsyn} on the fronthaul example within a 512 MB heap, from the repository's root. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(1)
public class CommandBenchmark {
    private static final Path EXAMPLE = Path.of("examples/fronthaul");

    /** The example, or the example with ten times as much of one thing. */
    @State(Scope.Benchmark)
    public static class Scaled {
        @Param({"nothing", "sizes", "gaps", "mechanisms"})
        public String tenTimes;

        private Path folder;

        @Setup
        public void write() throws IOException {
            folder = Files.createDirectories(Path.of("org.detsyn.tests/target/scaled", tenTimes));
            for (String name : List.of("pon.card", "ran.card", "request.card")) {
                Files.writeString(folder.resolve(name), scaled(Files.readString(EXAMPLE.resolve(name))));
            }
        }

        private String scaled(String card) {
            return switch (tenTimes) {
                // Ten times the bytes in the range, on a line that is ten times as fast.
                case "sizes" ->
                    card.replace("13.4 kB .. 46.4 kB", "134 kB .. 464 kB")
                            .replace("28 B", "280 B")
                            .replace("24.8832", "248.832")
                            .replace("49.7664", "497.664")
                            .replace("1 MB", "10 MB");
                case "gaps" -> card.replace("repeat(13,", "repeat(139,");
                case "mechanisms" ->
                    Pattern.compile("(?s)(mechanism \\w+)( .*?\\n  \\})")
                            .matcher(card)
                            .replaceAll(found -> IntStream.range(0, 10)
                                    .mapToObj(copy -> "$1" + copy + "$2")
                                    .collect(Collectors.joining("\n")));
                default -> card;
            };
        }
    }

    @Benchmark
    public void check() throws IOException, InterruptedException {
        detsyn("check", EXAMPLE.resolve("request.card").toString());
    }

    @Benchmark
    public void synthesize(Scaled cards) throws IOException, InterruptedException {
        detsyn(
                "synthesize",
                cards.folder.resolve("request.card").toString(),
                "--out",
                cards.folder.resolve("out").toString());
    }

    private static void detsyn(String... args) throws IOException, InterruptedException {
        var command = new ProcessBuilder(
                        Stream.concat(Stream.of("./detsyn"), Stream.of(args)).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("DETSYN_JAVA_OPTS", "-Xmx512m");
        if (command.start().waitFor() != 0) {
            throw new IllegalStateException("detsyn " + String.join(" ", args) + " failed");
        }
    }
}
