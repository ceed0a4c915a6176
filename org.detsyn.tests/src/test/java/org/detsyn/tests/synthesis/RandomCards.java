package org.detsyn.tests.synthesis;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded random requests over the three bundled kinds, with loads from light to nearly critical. */
final class RandomCards {
    private final Random random;

    RandomCards(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Static, with every attribute required so that the oracle measures it, and limits too loose to bind. */
    String steady(int kind) {
        return card(kind, false);
    }

    /** Dynamic, with one or two regimes that each have a range of sizes. */
    String changing(int kind) {
        return card(kind, true);
    }

    private String card(int kind, boolean dynamic) {
        String carrier = switch (kind) {
            case 0 -> pon();
            case 1 -> cell();
            default -> switches(kind == 2 ? 1 : 3, dynamic);
        };
        int gapMicros = List.of(80, 4000, 400, 400).get(kind);
        int bytes = List.of(9000, 700, 2500, 2500).get(kind);
        String regimes = regime("R", gapMicros, bytes, dynamic)
                + (dynamic && between(0, 2) == 0 ? regime("S", gapMicros, bytes, true) : "");
        String commitments = dynamic ? "lead = 40 ms spacing = " + gapMicros * 40 + " us\n" : "";
        String deployment = kind == 0 ? "reach = " + between(0, 20) + " km tenants = " + between(1, 2) : "";
        return carrier.replace(";", " @assumed\n") + "client Sender {\n" + commitments + regimes
                + "}\nrequest Q { carry Sender over Net from a to z " + deployment + " }\n";
    }

    private String regime(String name, int gapMicros, int bytes, boolean dynamic) {
        String gaps = IntStream.range(0, between(1, 4))
                .mapToObj(index -> between(gapMicros * 5, gapMicros * 15) + " us / " + pick(10, 10, 11))
                .collect(Collectors.joining(", "));
        int size = between(bytes / 20, pick(bytes, bytes / 2));
        String limits = dynamic
                ? "require latency <= " + gapMicros * between(5, 12) + " us"
                : "require latency <= 9 s require jitter <= 9 s require throughput >= 1 b/s require loss = 0";
        return "regime " + name + " { gaps = [" + gaps + "] size "
                + (dynamic ? "in " + size + " B .. " + (size + between(1, size)) : "= " + size) + " B packet = "
                + pick(between(40, 1500), 1500, 9000) + " B jitter = "
                + pick(0, between(0, gapMicros / 4), between(0, 2 * gapMicros)) + " us " + limits + " }\n";
    }

    private String pon() {
        int data = pick(216, 232, 1824);
        return """
                carrier Net : TdmPon {
                  lineRate = %d * 2.48832 Gb/s; burstOverhead = %d B; fecData = %d B; fecCodeword = %d B; word = %d B;
                  burstFill = %s; actuationJitter = %d us; clockError = %d ns;
                  registration reach in 0 km .. 20 km; registration tenants in 1 .. 4;
                  element a { buffer = 1 GB; } link f { delay = reach * fibreDelay } element z { processing = 2 us; }
                  mechanism M : FixedAllocation at a { grantsPerFrame = %d; control assuredRate in 0 b/s .. lineRate; }
                }
                """.formatted(
                        pick(4, 10, 20),
                        4 * between(4, 64),
                        data,
                        data + pick(0, data / 6 / 4 * 4),
                        pick(4, 16, 40),
                        pick("gated", "streaming"),
                        between(0, 30),
                        between(0, 900),
                        between(1, 5));
    }

    private String cell() {
        return """
                carrier Net : NrBridge {
                  subcarrierSpacing = %d kHz; slotPattern = "%s"; grantHeader = %d B; packetHeader = %d B;
                  reconfigurationDelay = %d ms; actuationJitter = %d us; clockError = %d ns;
                  element a { buffer = 1 GB; } link air { delay = 0.5 ms; } element z { processing = 200 us; }
                  mechanism M : ConfiguredGrant at a { control transportBlock in 20 B .. 20 kB; }
                }
                """.formatted(
                        pick(15, 30, 60),
                        pick("DU", "DDDSU", "DDSUU", "U", "DUDDU"),
                        between(0, 8),
                        between(0, 5),
                        between(0, 12),
                        between(0, 2000),
                        between(0, 900));
    }

    private String switches(int hops, boolean gatesOnly) {
        List<String> names = List.of("a", "b", "c").subList(0, hops);
        var text = new StringBuilder("carrier Net : SwitchedEthernet {\n actuationJitter = 20 us;");
        for (String name : names) {
            text.append("element ")
                    .append(name)
                    .append(" : Switch { buffer = 1 GB; processing = 2 us; portRate = ")
                    .append(pick(1000, 1000, 2500))
                    .append(" Mb/s;");
            for (String priority : List.of("higher", "peer", "lower")) {
                if (random.nextBoolean()) {
                    text.append(priority)
                            .append("Burst = ")
                            .append(between(1542, 9000))
                            .append(" B;")
                            .append(priority)
                            .append("Rate = ")
                            .append(between(1, 200))
                            .append(" Mb/s;");
                }
            }
            text.append("} link ")
                    .append(name)
                    .append("Out { delay = ")
                    .append(between(0, 5))
                    .append(" us; }\n");
        }
        String kind = gatesOnly ? "TimeAwareGates" : pick("Fifo", "StrictPriority", "TimeAwareGates");
        int cycle = between(100, 400);
        String facts = kind.equals("TimeAwareGates")
                ? "cycle = " + cycle + " us; control windowSize in 84 B .. " + cycle * 100 + " B;"
                : "";
        return text + "element z {} mechanism M : " + kind + " at " + String.join(", ", names) + " { " + facts
                + " }\n}\n";
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return options[random.nextInt(options.length)];
    }
}
