package org.detsyn.synthesis.internal.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Json;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.workflow.Verdicts;

/** What {@code synthesize --json} prints. Bounds round up, and measurements and efficiencies down. */
public final class ResultJson {
    private static final int MICROS_DECIMALS = 3;
    private static final int RATIO_DECIMALS = 4;

    private ResultJson() {}

    public static String of(Outcome outcome) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("request", outcome.request())
                .put("class", outcome.dynamic() ? "dynamic" : "static")
                .put("verified", outcome.contract().filter(Contract::verified).isPresent());
        outcome.refusal().ifPresent(reason -> root.put("reason", reason));
        ArrayNode findings = root.putArray("findings");
        ArrayNode variants = root.putArray("variants");
        for (Verdicts leg : outcome.legs()) {
            leg.findings()
                    .forEach(finding ->
                            findings.addObject().put("fact", finding.fact()).put("message", finding.message()));
            leg.variants()
                    .forEach(variant -> variant(
                            variants.addObject(), leg.problem().carrier().name(), variant));
        }
        for (Contract.EndToEnd regime :
                outcome.contract().map(Contract::endToEnd).orElse(List.of())) {
            ObjectNode node = root.withArrayProperty("endToEnd").addObject().put("regime", regime.regime());
            down(node, "deadlineUs", regime.deadline());
            up(node, "boundUs", Optional.of(regime.bound()));
            down(node, "measuredUs", regime.measured());
        }
        return Json.pretty(root);
    }

    private static void variant(ObjectNode node, String carrier, Verdicts.OfVariant variant) {
        node.put("name", variant.name())
                .put("carrier", carrier)
                .put("selected", variant.guarantee().map(Guarantee::mechanism).orElse(null));
        ArrayNode candidates = node.putArray("candidates");
        variant.candidates().forEach(candidate -> candidate(candidates.addObject(), candidate));
        ArrayNode points = node.putArray("points");
        variant.closest()
                .ifPresent(candidate ->
                        candidate.points().forEach(point -> point(points.addObject(), point, variant.guarantee())));
        variant.guarantee().flatMap(Guarantee::offsets).ifPresent(offsets -> {
            down(node, "heavierOffsetUs", Optional.of(offsets.heavier().value()));
            up(node, "lighterOffsetUs", Optional.of(offsets.lighter().value()));
            node.put("heavierOffsetProved", offsets.heavier().proved())
                    .put("lighterOffsetProved", offsets.lighter().proved());
            down(node, "heavierEdgeUs", offsets.heavier().measuredEdge());
            up(node, "lighterEdgeUs", offsets.lighter().measuredEdge());
        });
        ObjectNode envelope = node.putObject("envelope");
        variant.guarantee()
                .map(Guarantee::envelope)
                .orElse(List.of())
                .forEach(limit -> envelope.put(limit.parameter(), limit.high().toString()));
    }

    private static void candidate(ObjectNode node, Candidate candidate) {
        node.put("mechanism", candidate.mechanism()).put("admitted", candidate.admitted());
        candidate.failedStep().ifPresent(step -> node.put("failedStep", step));
        node.put("reason", candidate.reason());
        up(node, "boundUs", candidate.bound());
        down(node, "measuredUs", candidate.measured());
        efficiency(node, candidate.efficiency());
    }

    private static void point(ObjectNode node, Point point, Optional<Guarantee> guarantee) {
        node.put("regime", point.regime())
                .put("sizeBytes", point.size().bytes().numerator())
                .put("admitted", point.admitted());
        guarantee
                .flatMap(selected -> selected.service(point.regime()).refusal())
                .ifPresent(reason -> node.put("reason", reason));
        node.put("grantBytes", point.grant().bytes().ceil().numerator());
        up(node, "queueingUs", point.bound().map(Point.Bound::queueing));
        up(node, "boundUs", point.bound().map(Point.Bound::latency));
        down(node, "measuredUs", point.measured().map(Point.Measured::latency));
        up(node, "jitterBoundUs", point.bound().map(Point.Bound::jitter));
        down(node, "jitterMeasuredUs", point.measured().map(Point.Measured::jitter));
        efficiency(node, point.efficiency());
    }

    private static void efficiency(ObjectNode node, Optional<Rational> efficiency) {
        efficiency.ifPresent(share -> node.put("efficiency", decimal(share, RATIO_DECIMALS, RoundingMode.FLOOR)));
    }

    private static void up(ObjectNode node, String name, Optional<Time> time) {
        time.ifPresent(value -> node.put(name, decimal(value.micros(), MICROS_DECIMALS, RoundingMode.CEILING)));
    }

    private static void down(ObjectNode node, String name, Optional<Time> time) {
        time.ifPresent(value -> node.put(name, decimal(value.micros(), MICROS_DECIMALS, RoundingMode.FLOOR)));
    }

    private static BigDecimal decimal(Rational value, int decimals, RoundingMode rounding) {
        BigDecimal rounded = value.round(decimals, rounding).stripTrailingZeros();
        return rounded.setScale(Math.max(1, rounded.scale()), RoundingMode.UNNECESSARY);
    }
}
