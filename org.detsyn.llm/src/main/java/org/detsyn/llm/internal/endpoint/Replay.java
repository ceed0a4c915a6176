package org.detsyn.llm.internal.endpoint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.synthesis.HandlerException;

/** Answers from what a {@link Recorder} kept, for as long as the requests are the recorded ones. */
public final class Replay implements Endpoint {
    private final Path file;
    private final List<JsonNode> exchanges;
    private final Increments increments = new Increments();
    private int used;

    public Replay(Path file, List<JsonNode> exchanges) {
        this.file = file;
        this.exchanges = exchanges;
    }

    @Override
    public JsonNode complete(ObjectNode request) {
        if (used == exchanges.size()) {
            throw mismatch("it ends after " + used + " replies, and this run asks for more.");
        }
        JsonNode exchange = exchanges.get(used++);
        JsonNode asked = increments.of(request);
        if (!asked.equals(exchange.path("request"))) {
            throw mismatch("request " + used + " differs." + difference(exchange.path("request"), asked));
        }
        if (exchange.has("failure")) {
            throw new HandlerException(
                    "as recorded, " + Prose.line(exchange.path("failure").asText()));
        }
        return exchange.path("response");
    }

    /** How many recorded replies nothing has asked for. */
    public int unused() {
        return exchanges.size() - used;
    }

    private BadInputException mismatch(String how) {
        return new BadInputException(file + " no longer matches this run: " + how
                + "\nThe input, the options or the version of Detsyn changed. Run without --replay to record it anew.");
    }

    private static String difference(JsonNode recorded, JsonNode asked) {
        List<String> then = lines(recorded).toList();
        List<String> now = lines(asked).toList();
        return IntStream.range(0, Math.max(then.size(), now.size()))
                .filter(index -> !line(then, index).equals(line(now, index)))
                .mapToObj(index -> "\n  recorded: " + Prose.line(line(then, index)) + "\n  now:      "
                        + Prose.line(line(now, index)))
                .findFirst()
                .orElse("");
    }

    private static String line(List<String> lines, int index) {
        return index < lines.size() ? lines.get(index) : "(nothing)";
    }

    private static Stream<String> lines(JsonNode tree) {
        return tree.isValueNode()
                ? tree.asText().lines()
                : StreamSupport.stream(tree.spliterator(), false).flatMap(Replay::lines);
    }
}
