package org.detsyn.generator.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.detsyn.generator.internal.Contracts;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Contract;
import org.junit.jupiter.api.Test;

class ExportTest {
    private static final Selection.Choice DEFAULTS = choice(null, null, null);

    @Test
    void tcontGrantsTheHeaviestStepEachPeriod() throws IOException {
        JsonNode profile = export(Format.TCONT, Contracts.dynamic(), DEFAULTS)
                .findValue("traffic-descriptor-profile")
                .get(0);
        assertEquals("Uplink-46400B", profile.get("name").textValue());
        assertEquals(
                String.valueOf(41_760L * 8 * 32_000),
                profile.get("fixed-bandwidth").textValue());
    }

    @Test
    void aSizeBetweenTwoStepsTakesTheHigher() throws IOException {
        JsonNode export = export(Format.TCONT, Contracts.dynamic(), choice("Uplink50", null, "13401 B"));
        assertEquals(
                String.valueOf(12_960L * 8 * 32_000),
                export.findValue("fixed-bandwidth").textValue());
    }

    @Test
    void detnetCountsTheArrivalThatJitterPushesIntoAnInterval() throws IOException {
        JsonNode export = export(Format.DETNET, Contracts.dynamic(), DEFAULTS);
        assertEquals("1299200000", export.findValue("min-bandwidth").textValue());
        assertEquals(100_000, export.findValue("max-latency").intValue());
        assertEquals(500_000, export.findValue("interval").intValue());
        assertEquals(15 * 31, export.findValue("max-pkts-per-interval").intValue());
    }

    @Test
    void mostArrivalsEqualsAPlainCount() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            long[] gaps = random.longs(1 + random.nextInt(5), 0, 9).toArray();
            gaps[0]++;
            int window = 1 + random.nextInt(60);
            int most = 0;
            for (int start = 0; start < gaps.length; start++) {
                int count = 0;
                for (long time = 0; time < window; count++) {
                    time += gaps[(start + count) % gaps.length];
                }
                most = Math.max(most, count);
            }
            assertEquals(
                    Rational.of(most),
                    DetnetExport.mostArrivals(
                            LongStream.of(gaps).mapToObj(Time::ofNanos).toList(), Time.ofNanos(window)));
        }
    }

    @Test
    void bridgeDelaysAreRoundedOutward() throws IOException {
        JsonNode export = export(Format.BRIDGE_DELAY, Contracts.dynamic(), DEFAULTS);
        assertEquals(26_666, export.findValue("independent-delay-min").intValue());
        assertEquals(99_334, export.findValue("independent-delay-max").intValue());
    }

    @Test
    void anUnverifiedContractIsMarkedAndRefusedRegimesAreLeftOut() throws IOException {
        JsonNode export = export(Format.BRIDGE_DELAY, Contracts.fixed("unstable"), DEFAULTS);
        assertEquals(List.of("unverified-Cell", "A"), export.findValuesAsText("name"));
    }

    @Test
    void theWindowIsRoundedUpAndTheIntervalsFillTheCycle() throws IOException {
        JsonNode export = export(Format.GATE_LIST, Contracts.dynamic(), DEFAULTS);
        // 41,760 B at 24.8832 Gb/s take 13,425.9 ns.
        assertEquals(List.of("13426", "17824"), export.findValuesAsText("time-interval-value"));
        assertEquals(
                "{\"numerator\":1,\"denominator\":32000}",
                export.findValue("admin-cycle-time").toString());
    }

    @Test
    void saysWhatIsMissing() {
        assertRefused("Preallocated has none", Format.GATE_LIST, Contracts.fixed(""), DEFAULTS);
        assertRefused("regime a: unstable", Format.DETNET, Contracts.fixed("unstable"), choice(null, "a", null));
        assertRefused("It has Uplink, Uplink50", Format.DETNET, Contracts.dynamic(), choice("Pon", null, null));
        assertRefused("from 13.4 kB to 46.4 kB", Format.TCONT, Contracts.dynamic(), choice(null, null, "47 kB"));
    }

    private static void assertRefused(String reason, Format format, Contract contract, Selection.Choice choice) {
        String message = assertThrows(BadInputException.class, () -> export(format, contract, choice))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static Selection.Choice choice(String variant, String regime, String size) {
        return new Selection.Choice(
                Optional.empty(),
                Optional.ofNullable(variant),
                Optional.ofNullable(regime),
                Optional.ofNullable(size).map(Quantities::parseSize));
    }

    private static JsonNode export(Format format, Contract contract, Selection.Choice choice) throws IOException {
        return new ObjectMapper().readTree(Export.of(contract, format, choice).json());
    }
}
