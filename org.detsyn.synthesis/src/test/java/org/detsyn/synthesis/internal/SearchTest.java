package org.detsyn.synthesis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.quicktheories.core.Gen;

class SearchTest {
    private static final Gen<Long> SMALL = longs().between(-40, 40);

    @Test
    void agreesWithAScanFromAnyGuess() {
        qt().withFixedSeed(1).forAll(SMALL, SMALL, SMALL, SMALL).checkAssert((low, high, guess, turn) -> {
            assertEquals(
                    LongStream.rangeClosed(low, high)
                            .filter(value -> value >= turn)
                            .min(),
                    Search.least(low, high, guess, value -> value >= turn));
            assertEquals(
                    LongStream.rangeClosed(low, high)
                            .filter(value -> value <= turn)
                            .max(),
                    Search.greatest(low, high, guess, value -> value <= turn));
        });
    }

    @Test
    void returnsOnlyWhatPassesAnUnevenPredicate() {
        qt().withFixedSeed(2).forAll(longs().all(), SMALL).check((bits, guess) -> {
            LongPredicate passes = value -> (bits >> value & 1) == 1;
            return Search.least(0, 63, guess, passes).stream().allMatch(passes);
        });
    }
}
