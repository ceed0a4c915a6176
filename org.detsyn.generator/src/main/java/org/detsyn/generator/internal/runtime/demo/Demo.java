package org.detsyn.generator.internal.runtime.demo;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Runs the carrier and the client as two processes, with a fresh key and journal. It fails if either does. */
public final class Demo {
    /** The carrier's first line of output is this, followed by its port. */
    public static final String LISTENING = "carrier: listening on port ";

    private Demo() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("adapters-demo");
        boolean succeeded;
        try {
            byte[] secret = new byte[32];
            new SecureRandom().nextBytes(secret);
            Path key = Files.writeString(folder.resolve("key"), HexFormat.of().formatHex(secret));
            succeeded = run(key.toString(), folder.resolve("journal").toString());
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
        System.exit(succeeded ? 0 : 1);
    }

    private static boolean run(String key, String journal) throws IOException, InterruptedException {
        Process carrier =
                java("CarrierDemo", key, journal, "0").redirectErrorStream(true).start();
        try (BufferedReader output = carrier.inputReader()) {
            String first = String.valueOf(output.readLine());
            System.out.println(first);
            boolean served = first.startsWith(LISTENING)
                    && java("ClientDemo", key, first.substring(LISTENING.length()))
                                    .inheritIO()
                                    .start()
                                    .waitFor()
                            == 0;
            if (!served) {
                carrier.toHandle().destroy();
            }
            output.lines().forEach(System.out::println);
            return carrier.waitFor() == 0 && served;
        } finally {
            carrier.destroy();
        }
    }

    private static ProcessBuilder java(String mainClass, String... args) {
        ProcessBuilder process = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Demo.class.getPackageName() + "." + mainClass);
        process.command().addAll(List.of(args));
        return process;
    }
}
