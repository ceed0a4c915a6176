package org.detsyn.oracle.internal.external;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Shape;
import org.jspecify.annotations.Nullable;

/** A simulator or testbed in another process. It only plays packets; the search for the worst case stays here. */
public final class ExternalSimulator implements AutoCloseable {
    static final int MOST_PACKETS = 500_000;
    private static final int EXCERPT = 200;
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final List<String> command;
    private final Duration timeout;
    private final ReentrantLock turn = new ReentrantLock();
    private final Map<Prober.Subject, Prober.Findings> probed = new ConcurrentHashMap<>();
    private @Nullable LineProcess process;
    private String name = "";
    private long runs;

    public ExternalSimulator(List<String> command, Duration timeout) {
        if (command.isEmpty() || timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("an external oracle needs a command and a time-out");
        }
        this.command = List.copyOf(command);
        this.timeout = timeout;
    }

    /** The name that it gives itself. */
    public String name() {
        return inTurn(started -> name);
    }

    /** The whole of a stage as one queue, probed with the first packet of this shape. */
    public Medium medium(Scenario.Stage stage, Shape shape) {
        var subject = new Prober.Subject(stage.deployment(), stage.controls(), shape.packet());
        return new ExternalMedium(
                this,
                stage,
                () -> inTurn(started -> probed.computeIfAbsent(subject, unknown -> new Prober(this, unknown).probe())));
    }

    Job.Outcome run(Job job) {
        return inTurn(started -> {
            JsonNode reply = ask(started, Messages.run(++runs, job));
            if (!reply.path("id").isIntegralNumber() || reply.path("id").asLong() != runs) {
                throw started.fail("answered run " + runs + " without that \"id\": " + excerpt(reply.toString()));
            }
            JsonNode peak = reply.path("peakBytes");
            if (!peak.isMissingNode() && !(isLong(peak) && peak.asLong() >= 0)) {
                throw started.fail("gave \"peakBytes\" that is no count of bytes: " + excerpt(peak.toString()));
            }
            return new Job.Outcome(deliveries(started, job, reply.path("deliveredPs")), peak.asLong());
        });
    }

    @Override
    public void close() {
        turn.lock();
        try {
            if (process != null) {
                process.close();
                process = null;
                name = "";
            }
        } finally {
            turn.unlock();
        }
    }

    private static List<Long> deliveries(LineProcess process, Job job, JsonNode list) {
        if (!list.isArray() || list.size() != job.packets().size()) {
            throw process.fail("must give \"deliveredPs\" with one entry for each of the "
                    + job.packets().size() + " packets, but gave " + (list.isArray() ? list.size() : "no such list"));
        }
        var delivered = new ArrayList<Long>();
        for (int i = 0; i < list.size(); i++) {
            JsonNode instant = list.get(i);
            long sent = job.packets().get(i).instant();
            if (instant.isNull()) {
                delivered.add(Job.DROPPED);
            } else if (!isLong(instant) || instant.asLong() > sent + Limits.LONGEST_TIME) {
                throw process.fail("gave " + excerpt(instant.toString()) + " for packet " + i
                        + ", which is neither null nor a whole number of picoseconds within a day of it");
            } else if (instant.asLong() < sent) {
                throw process.fail(
                        "delivered packet " + i + " at " + instant + " ps, before it was sent at " + sent + " ps");
            } else {
                delivered.add(instant.asLong());
            }
        }
        return delivered;
    }

    private static boolean isLong(JsonNode node) {
        return node.isIntegralNumber() && node.canConvertToLong();
    }

    private <T> T inTurn(Function<LineProcess, T> action) {
        try {
            turn.lockInterruptibly();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the measurement was interrupted");
        }
        try {
            return action.apply(started());
        } finally {
            turn.unlock();
        }
    }

    private LineProcess started() {
        if (process == null) {
            process = new LineProcess(command, timeout);
        }
        if (name.isEmpty()) {
            JsonNode hello = ask(process, Messages.hello());
            if (!hello.path("protocol").isInt() || hello.path("protocol").asInt() != Messages.VERSION) {
                throw process.fail(
                        "does not speak protocol " + Messages.VERSION + "; it said " + excerpt(hello.toString()));
            }
            if (!hello.path("name").isTextual() || hello.path("name").asText().isBlank()) {
                throw process.fail("gave no \"name\" in its greeting: " + excerpt(hello.toString()));
            }
            name = excerpt(hello.path("name").asText());
        }
        return process;
    }

    private static JsonNode ask(LineProcess process, JsonNode request) {
        String line = process.exchange(request.toString());
        JsonNode reply;
        try {
            reply = JSON.readTree(line);
        } catch (JsonProcessingException garbage) {
            reply = JSON.missingNode();
        }
        if (!reply.isObject()) {
            throw process.fail("wrote a line that is not a JSON object: '" + excerpt(line)
                    + "'. Anything but replies belongs on standard error");
        }
        if (reply.hasNonNull("error")) {
            JsonNode error = reply.path("error");
            throw process.fail(
                    "refused the request: " + excerpt(error.isTextual() ? error.asText() : error.toString()));
        }
        return reply;
    }

    private static String excerpt(String text) {
        String line = LineProcess.printable(text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text);
        return line.replace('\n', ' ').strip();
    }
}
