package org.detsyn.card.dsl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Limits;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private static Arguments carrier(String name, String members) {
        return Arguments.of(Named.of(name, "carrier N { " + members + " }"));
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                carrier("nested brackets", "x = " + "(".repeat(100_000) + "1" + ")".repeat(100_000)),
                carrier("nested lists", "x = " + "[".repeat(100_000)),
                carrier("nested blocks", "element a { ".repeat(50_000)),
                carrier("a long sum", "x = 1" + " + 1".repeat(50_000)),
                carrier(
                        "sums within calls",
                        "x = " + "max(".repeat(20) + "1" + (" + 1".repeat(150) + ", 1)").repeat(20)),
                carrier("many minus signs", "x = " + "-".repeat(100_000) + "1"),
                carrier("a long list", "x = [1" + ", 1".repeat(Limits.LIST_ITEMS) + "] @vendor"),
                carrier("a chain forwards", lines(2000, i -> "x" + i + " = x" + (i + 1)) + " x2000 = 1 @vendor"),
                carrier("a chain backwards", "x0 = 1 @vendor " + lines(2000, i -> "x" + (i + 1) + " = x" + i)),
                carrier(
                        "repeated squares",
                        "x0 = 3 @vendor " + lines(100, i -> "x" + (i + 1) + " = x" + i + " * x" + i)),
                carrier(
                        "squared units",
                        "x0 = 1 s @vendor " + lines(100, i -> "x" + (i + 1) + " = x" + i + " * x" + i)),
                carrier("many long lists", "x = repeat(10000, 1) @vendor " + lines(500, i -> "y" + i + " = sum(x)")),
                carrier("many errors", lines(1000, i -> "x" + i + " = 1")),
                Arguments.of(Named.of("deep kinds", lines(1000, i -> "kind K" + i + " : K" + (i + 1) + " { }"))),
                Arguments.of(Named.of(
                        "a doubling state",
                        "client C { regime R { size = 1 B gaps = [1 s] } state S produces R { x0 in 1 B .. 2 B size = x60 "
                                + lines(60, i -> "x" + (i + 1) + " = x" + i + " + x" + i) + " } }")));
    }

    @ParameterizedTest
    @MethodSource("excesses")
    void refusesWhatIsPastALimit(String card) {
        List<Diagnostic> found = Fixtures.parse(card).diagnostics();
        assertTrue(
                found.stream().anyMatch(problem -> problem.code().equals(Code.LIMIT.id())),
                () -> found.get(0).render());
    }

    @Test
    void acceptsALongCard() {
        String card = "client C { "
                + lines(
                        1000,
                        i -> "regime R" + i + " { size = 1 B + 1 B  gaps = [1 ms + 1 ms]  require latency <= 1 ms }")
                + " }";
        assertEquals(
                1000,
                Fixtures.clean(Fixtures.parse(card)).clients().get(0).regimes().size());
    }
}
