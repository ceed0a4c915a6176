package org.detsyn.oracle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A third party's simulator: {@code block} bytes leave every millisecond, at a phase of its own. It can misbehave. */
final class FakeSimulator {
    private static final long PERIOD = 1_000_000_000;
    private static final long PHASE = 123_456_789;

    private FakeSimulator() {}

    static List<String> command(String behaviour) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                FakeSimulator.class.getName(),
                behaviour);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        in.readLine();
        System.out.println("{\"protocol\": " + (args[0].equals("newer") ? 2 : 1) + ", \"name\": \"fake\"}");
        System.err.println("last words");
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            switch (args[0]) {
                case "crash" -> System.exit(7);
                case "silent" -> Thread.sleep(60_000);
                case "honest" -> System.out.println(play(line));
                default -> System.out.println(args[0].replace('\'', '"'));
            }
        }
    }

    private static JsonNode play(String line) throws IOException {
        JsonNode request = Json.MAPPER.readTree(line);
        ObjectNode reply = Json.MAPPER.createObjectNode().set("id", request.get("id"));
        ArrayNode delivered = reply.putArray("deliveredPs");
        long grant = PHASE - PERIOD;
        long room = 0;
        for (JsonNode packet : request.get("packets")) {
            for (long left = packet.get("bytes").asLong(); left > 0; ) {
                if (room == 0 || grant <= packet.get("atPs").asLong()) {
                    grant += PERIOD;
                    room = blockAt(request, grant);
                } else {
                    long sent = Math.min(left, room);
                    left -= sent;
                    room -= sent;
                }
            }
            delivered.add(grant);
        }
        return reply;
    }

    private static long blockAt(JsonNode request, long instant) {
        JsonNode controls = request.get("controls");
        for (JsonNode change : request.get("changes")) {
            controls = change.get("atPs").asLong() <= instant ? change.get("controls") : controls;
        }
        return controls.get("block").get("value").asLong();
    }

    /** Loaded only by the honest simulator, so that the others start quickly. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }
}
