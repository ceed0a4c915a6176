package org.detsyn.tests.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The packets a second of a minimal point-to-point scenario on ns-3, without its start-up. Run it from the repository's
 * root; it needs g++ and Debian's libns3-dev.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class Ns3Benchmark {
    private static final int PACKETS = 200_000;
    private static final Path SOURCE = Path.of("org.detsyn.tests/src/main/cpp/point-to-point.cc");
    private static final Path PROGRAM = Path.of("org.detsyn.tests/target/point-to-point");

    private Process scenario;
    private Writer requests;
    private BufferedReader replies;

    @Setup
    public void start() throws IOException, InterruptedException {
        Process compiler = new ProcessBuilder(
                        "g++",
                        "-std=c++17",
                        "-O2",
                        "-o",
                        PROGRAM.toString(),
                        SOURCE.toString(),
                        "-lns3-point-to-point",
                        "-lns3-network",
                        "-lns3-core")
                .inheritIO()
                .start();
        if (compiler.waitFor() != 0) {
            throw new IllegalStateException("could not compile " + SOURCE.toAbsolutePath());
        }
        scenario = new ProcessBuilder(PROGRAM.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = scenario.outputWriter(StandardCharsets.US_ASCII);
        replies = scenario.inputReader(StandardCharsets.US_ASCII);
    }

    @Benchmark
    @OperationsPerInvocation(PACKETS)
    public void packets() throws IOException {
        requests.append(PACKETS + "\n").flush();
        String received = replies.readLine();
        if (!String.valueOf(PACKETS).equals(received)) {
            throw new IllegalStateException("ns-3 delivered " + received + " of " + PACKETS + " packets");
        }
    }

    @TearDown
    public void stop() throws IOException, InterruptedException {
        requests.close();
        scenario.waitFor();
    }
}
