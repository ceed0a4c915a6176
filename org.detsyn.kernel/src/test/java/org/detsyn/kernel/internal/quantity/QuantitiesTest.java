package org.detsyn.kernel.internal.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.arbitrary;
import static org.quicktheories.generators.SourceDSL.longs;

import java.math.RoundingMode;
import org.detsyn.kernel.internal.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            13.4 kB       | 13400       | size
            1KiB          | 1024        | size
            12 b          | 3/2         | size
            1e3 us        | 1/1000      | time
            2\u00a0\u00b5s | 1/500000   | time
            2\u2009\u03bcs | 1/500000   | time
            -100 us / 3   | -1/30000    | time
            24.8832 Gb/s  | 3110400000  | rate
            1 Gbps        | 125000000   | rate
            1 Gbit/s      | 125000000   | rate
            30 kHz        | 30000       | frequency
            5 us/km       | 1/200000000 | time / length
            5 %           | 1/20        | ratio
            """)
    void reads(String text, String baseUnits, String dimension) {
        Quantity value = Quantities.parse(text);
        assertEquals(Rational.parse(baseUnits), value.magnitude());
        assertEquals(dimension, value.dimension().name());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,500 B       | write 1500 B if it groups thousands
            13,4 kB       | write 13.4 kB
            1 500 B       | write 1500 B
            1.500 B       | ambiguous
            1 KB          | 'kB' or 'KiB'
            1 gb/s        | 'GB/s' or 'Gb/s'
            1 MBps        | 'MB/s' or 'Mb/s'
            1500          | has no unit
            1 ms          | is a time, but a size is needed
            1e999999999 B | exponent
            1 B / 0       | divides by zero
            1.2.3 B       | not a number
            large         | not a quantity
            """)
    void explainsWhatItRefuses(String text, String advice) {
        String message = assertThrows(BadInputException.class, () -> Quantities.parseSize(text))
                .getMessage();
        assertTrue(message.contains(advice), message);
    }

    @ParameterizedTest
    @CsvSource({
        "100 us / 3, 33.333 us, 33.334 us",
        "-100 us / 3, -33.334 us, -33.333 us",
        "13400 B, 13.4 kB, 13.4 kB",
        "1 B / 3, 0.33 B, 0.34 B",
        "1234567, 1234567, 1234567"
    })
    void roundsAsAsked(String text, String down, String up) {
        assertEquals(down, Quantities.readable(Quantities.parse(text), RoundingMode.FLOOR));
        assertEquals(up, Quantities.readable(Quantities.parse(text), RoundingMode.CEILING));
    }

    @Test
    void whatItPrintsReadsBackExactlyOrOnTheSideAsked() {
        qt().withFixedSeed(1)
                .forAll(
                        longs().between(-1L << 40, 1L << 40),
                        longs().between(1, 100_000),
                        arbitrary().pick(Dimension.TIME, Dimension.SIZE, Dimension.RATE, Dimension.NONE))
                .checkAssert((numerator, denominator, dimension) -> {
                    var value = new Quantity(Rational.of(numerator, denominator), dimension);
                    assertEquals(value, Quantities.parse(Quantities.exact(value)));
                    assertTrue(Quantities.parse(Quantities.readable(value, RoundingMode.CEILING))
                                    .magnitude()
                                    .compareTo(value.magnitude())
                            >= 0);
                    assertTrue(Quantities.parse(Quantities.readable(value, RoundingMode.FLOOR))
                                    .magnitude()
                                    .compareTo(value.magnitude())
                            <= 0);
                });
    }
}
