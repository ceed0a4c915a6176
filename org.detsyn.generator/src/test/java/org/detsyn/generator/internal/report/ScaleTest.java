package org.detsyn.generator.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.booleans;
import static org.quicktheories.generators.SourceDSL.integers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ScaleTest {
    @Test
    void everyValueLiesOnItsAxisAmongAFewTicks() {
        qt().withFixedSeed(1)
                .forAll(
                        integers().between(-2000, 2000),
                        integers().between(0, 2000),
                        integers().between(-12, 3),
                        booleans().all())
                .check((first, width, exponent, padded) -> {
                    Scale scale = Scale.time("t").logarithmicIfWide();
                    double low = first * Math.pow(10, exponent);
                    double high = (first + width) * Math.pow(10, exponent);
                    scale.see(low);
                    scale.see(high);
                    ObjectNode axis = scale.json(padded);
                    double min = axis.get("min").asDouble();
                    double max = axis.get("max").asDouble();
                    return min < max
                            && min <= scale.inUnit().apply(low).doubleValue()
                            && max >= scale.inUnit().apply(high).doubleValue()
                            && (axis.has("log")
                                    ? min > 0
                                    : (max - min) / axis.get("step").asDouble() < 12);
                });
    }

    @Test
    void theUnitSuitsTheLargestValue() {
        Scale scale = Scale.time("latency");
        scale.see(99.96e-6);
        assertEquals("\u00b5s", scale.json(true).get("unit").asText());
        scale.see(0.02);
        assertEquals("ms", scale.json(true).get("unit").asText());
        assertEquals(new BigDecimal("0.09996"), scale.inUnit().apply(99.96e-6));
    }
}
