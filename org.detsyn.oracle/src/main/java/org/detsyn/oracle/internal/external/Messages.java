package org.detsyn.oracle.internal.external;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.Value;

/** The requests of the protocol, as JSON. */
final class Messages {
    static final int VERSION = 1;
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private Messages() {}

    static ObjectNode hello() {
        return JSON.objectNode().put("type", "hello").put("protocol", VERSION);
    }

    static ObjectNode run(long id, Job job) {
        Deployment deployment = job.deployment();
        ObjectNode request = JSON.objectNode()
                .put("type", "run")
                .put("id", id)
                .put("carrier", deployment.carrier())
                .put("mechanism", deployment.mechanism());
        deployment.carrierKinds().forEach(request.putArray("carrierKinds")::add);
        deployment.mechanismKinds().forEach(request.putArray("mechanismKinds")::add);
        request.set("facts", facts(deployment.facts()));
        ArrayNode span = request.putArray("span");
        for (Deployment.Hop hop : deployment.span()) {
            span.addObject()
                    .put("name", hop.name())
                    .put("role", hop.role().name().toLowerCase(Locale.ROOT))
                    .set("facts", facts(hop.facts()));
        }
        request.set("controls", controls(job.controls()));
        ArrayNode changes = request.putArray("changes");
        for (Job.Command command : job.commands()) {
            changes.addObject().put("atPs", command.instant()).set("controls", controls(command.controls()));
        }
        ArrayNode packets = request.putArray("packets");
        for (Job.Sent packet : job.packets()) {
            packets.addObject().put("atPs", packet.instant()).put("bytes", packet.bytes());
        }
        return request;
    }

    private static ObjectNode facts(Map<String, Value> facts) {
        ObjectNode object = JSON.objectNode();
        new TreeMap<>(facts).forEach((name, value) -> object.set(name, fact(value)));
        return object;
    }

    private static JsonNode fact(Value value) {
        if (value instanceof Value.Scalar scalar) {
            ObjectNode quantity = quantity(scalar.value());
            if (!scalar.low().equals(scalar.high())) {
                quantity.set("low", quantity(scalar.low()));
                quantity.set("high", quantity(scalar.high()));
            }
            return quantity;
        }
        if (value instanceof Value.Series series) {
            return JSON.arrayNode()
                    .addAll(series.values().stream().map(Messages::quantity).toList());
        }
        return JSON.textNode(((Value.Text) value).text());
    }

    private static ObjectNode controls(Map<String, BigFraction> controls) {
        ObjectNode object = JSON.objectNode();
        new TreeMap<>(controls).forEach((name, value) -> object.set(name, quantity(value)));
        return object;
    }

    private static ObjectNode quantity(BigFraction value) {
        BigInteger denominator = value.getDenominator();
        BigInteger numerator = value.getNumerator().multiply(BigInteger.valueOf(denominator.signum()));
        return JSON.objectNode().put("value", value.doubleValue()).put("exact", numerator + "/" + denominator.abs());
    }
}
