package org.detsyn.generator.internal.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Requirements;

/** The traffic profiles of {@code ietf-detnet} (RFC 9633): what each flow requires, and the most that it sends. */
final class DetnetExport {
    private DetnetExport() {}

    static ObjectNode of(Selection selection) {
        ObjectNode document = Yang.document();
        ArrayNode profiles = document.putObject("ietf-detnet:detnet").putArray("traffic-profile");
        for (Selection.Flow flow : selection.flows()) {
            ObjectNode profile = profiles.addObject().put("name", selection.label(flow));
            putRequirements(profile.putObject("traffic-requirements"), flow);
            putSpecification(profile.putObject("traffic-spec"), flow);
        }
        return document;
    }

    private static void putRequirements(ObjectNode node, Selection.Flow flow) {
        Requirements required = flow.regime().requirements();
        Rate load = flow.regime().load(flow.size());
        Yang.putUint64(
                node,
                "min-bandwidth",
                load.max(required.throughput().orElse(load)).bytesPerSecond().ceil());
        // The deadline, but never less than the carrier has proved.
        Rational deadline = required.latency().orElse(Time.ZERO).nanos().floor();
        Yang.putUint32(
                node,
                "max-latency",
                deadline.max(flow.service().latency().nanos().ceil()));
        required.jitter()
                .ifPresent(jitter -> Yang.putUint32(
                        node, "max-latency-variation", jitter.nanos().floor()));
        if (required.lossless()) {
            node.put("max-loss", "0.0");
        }
    }

    private static void putSpecification(ObjectNode node, Selection.Flow flow) {
        Regime regime = flow.regime();
        Time cycle = regime.gaps().stream().reduce(Time.ZERO, Time::plus);
        Rational interval = cycle.nanos().floor().max(Rational.ONE).min(Yang.UINT32_MAX);
        Rational arrivals = mostArrivals(
                regime.gaps(), Time.ofNanos(interval.longValueExact()).plus(regime.jitter()));
        Yang.putUint32(node, "interval", interval);
        Yang.putUint32(
                node,
                "max-pkts-per-interval",
                arrivals.times(flow.size().ratioTo(regime.packet()).ceil()));
        Yang.putUint32(
                node,
                "max-payload-size",
                regime.packet().min(flow.size()).bytes().ceil());
    }

    /** The most nominal instants in a half-open window, wherever it starts. */
    static Rational mostArrivals(List<Time> gaps, Time window) {
        Time cycle = gaps.stream().reduce(Time.ZERO, Time::plus);
        Rational wholeCycles = window.ratioTo(cycle).ceil().minus(Rational.ONE);
        Time rest = window.minus(cycle.times(wholeCycles));
        int most = 0;
        int end = 0;
        Time span = Time.ZERO;
        for (int start = 0; start < gaps.size(); start++) {
            while (rest.exceeds(span)) {
                span = span.plus(gaps.get(end++ % gaps.size()));
            }
            most = Math.max(most, end - start);
            span = span.minus(gaps.get(start));
        }
        return wholeCycles.times(Rational.of(gaps.size())).plus(Rational.of(most));
    }
}
