package org.detsyn.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** Carriers and traffic for the tests, with the defaults of the bundled kinds. */
final class Fixtures {
    static final long US = 1_000_000;
    static final long MS = 1000 * US;
    static final Oracle ORACLE = Oracle.builtIn();

    private Fixtures() {}

    static BigFraction micros(double value) {
        return BigFraction.of(Math.round(value * US), US * US);
    }

    static BigFraction megabits(double perSecond) {
        return BigFraction.of(Math.round(perSecond * 1_000_000), 8);
    }

    /** Names and values in turn; a value is a {@link Value}, an exact or whole number, or a text. */
    static Map<String, Value> facts(Object... pairs) {
        var facts = new HashMap<String, Value>();
        for (int i = 0; i < pairs.length; i += 2) {
            Object given = pairs[i + 1];
            Value value = given instanceof Value ready
                    ? ready
                    : given instanceof BigFraction exact
                            ? Value.of(exact)
                            : given instanceof Number whole
                                    ? Value.of(BigFraction.of(whole.longValue()))
                                    : Value.of((String) given);
            facts.put((String) pairs[i], value);
        }
        return facts;
    }

    static Deployment.Hop queue(String name, Object... facts) {
        return new Deployment.Hop(name, Deployment.Role.QUEUE, facts(facts));
    }

    static Deployment.Hop link(BigFraction delay) {
        return new Deployment.Hop("link", Deployment.Role.LINK, facts("delay", delay));
    }

    static Deployment.Hop element(BigFraction processing) {
        return new Deployment.Hop("egress", Deployment.Role.ELEMENT, facts("processing", processing));
    }

    static Deployment with(Deployment base, Object... changed) {
        var facts = new HashMap<>(base.facts());
        facts.putAll(facts(changed));
        return new Deployment(
                base.carrier(), base.carrierKinds(), base.mechanism(), base.mechanismKinds(), facts, base.span());
    }

    static Deployment over(Deployment base, Deployment.Hop... span) {
        return new Deployment(
                base.carrier(),
                base.carrierKinds(),
                base.mechanism(),
                base.mechanismKinds(),
                base.facts(),
                List.of(span));
    }

    private static Deployment deployment(
            String carrier, String mechanism, Map<String, Value> facts, Deployment.Hop... span) {
        return new Deployment("Carrier", List.of(carrier), "Mechanism", List.of(mechanism), facts, List.of(span));
    }

    /** A line of one byte a nanosecond with XGEM framing, no FEC, and nothing but the ONU on the span. */
    static Deployment plainPon(String mechanism) {
        Value reach = Value.within(BigFraction.of(5000), BigFraction.ZERO, BigFraction.of(10_000));
        Map<String, Value> facts = facts("lineRate", 1_000_000_000, "framePeriod", micros(125), "reach", reach);
        facts.putAll(facts("burstOverhead", 32, "burstHeader", 4, "burstTrailer", 4, "word", 4, "tenants", 1));
        facts.putAll(facts("packetHeader", 8, "packetAlignment", 4, "minPayload", 8, "maxPayload", 16_380));
        facts.putAll(facts("fecCodeword", 1, "fecData", 1, "burstFill", "gated", "grantsPerFrame", 1));
        facts.putAll(facts("responseTime", micros(35), "fibreDelay", micros(0.005)));
        facts.putAll(facts("serviceInterval", micros(500), "reportSize", 4));
        return deployment("TdmPon", mechanism, facts, queue("onu"));
    }

    /** The 25 Gb/s variant of the fronthaul example. */
    static Deployment pon25(int grantsPerFrame) {
        Deployment line = with(plainPon("FixedAllocation"), "lineRate", megabits(24_883.2), "fecCodeword", 2144);
        Deployment coded = with(line, "fecData", 1824, "grantsPerFrame", grantsPerFrame);
        Deployment timed = with(coded, "clockError", micros(0.1), "actuationJitter", micros(10));
        return over(timed, queue("onu", "buffer", 1_000_000), link(micros(25)), element(micros(1.5)));
    }

    /** The controls that give each burst this many bytes. */
    static Map<String, BigFraction> grant(long bytes, int grantsPerFrame) {
        return Map.of("assuredRate", BigFraction.of(bytes * grantsPerFrame).divide(micros(125)));
    }

    /** The cell of the bridge example. */
    static Deployment cell() {
        Map<String, Value> facts = facts("subframe", micros(1000), "baseSpacing", 15_000, "subcarrierSpacing", 30_000);
        facts.putAll(facts("slotPattern", "DU", "grantHeader", 0, "packetHeader", 0, "transportBlock", 277));
        facts.putAll(facts("reconfigurationDelay", micros(10_000)));
        return deployment(
                "NrBridge",
                "ConfiguredGrant",
                facts,
                queue("ue", "buffer", 64_000),
                link(micros(500)),
                element(micros(200)));
    }

    static Deployment ethernet(String mechanism, Deployment.Hop... span) {
        Map<String, Value> facts =
                facts("frameOverhead", 42, "minPayload", 42, "maxPayload", 1500, "cycle", micros(100));
        return deployment("SwitchedEthernet", mechanism, facts, span);
    }

    static Traffic periodic(long size, double gapMicros) {
        return new Traffic(size, size, List.of(micros(gapMicros)), BigFraction.ZERO);
    }

    /** One arrival for each NR symbol at 30 kHz, the long symbol first. */
    static Traffic symbols(long size, double jitterMicros) {
        long tcPerSecond = 480_000L * 4096;
        var gaps = new ArrayList<>(Collections.nCopies(14, BigFraction.of(70_144, tcPerSecond)));
        gaps.set(0, BigFraction.of(71_168, tcPerSecond));
        return new Traffic(size, 1500, gaps, micros(jitterMicros));
    }

    /** One change of traffic at time zero, with an epoch of the given length on each side. */
    static Scenario transition(Scenario.Stage stage, Traffic before, Traffic after, double epochMicros) {
        return Scenario.changing(
                List.of(stage),
                List.of(new Scenario.Epoch(micros(-epochMicros), before), new Scenario.Epoch(BigFraction.ZERO, after)),
                micros(epochMicros));
    }

    static Scenario.Stage changingAt(
            Deployment deployment,
            Map<String, BigFraction> before,
            double applyMicros,
            Map<String, BigFraction> after) {
        return new Scenario.Stage(deployment, before, List.of(new Scenario.Change(micros(applyMicros), after)));
    }

    static Measurement steady(Deployment deployment, Map<String, BigFraction> controls, Traffic traffic) {
        return ORACLE.measure(Scenario.steady(deployment, controls, traffic));
    }
}
