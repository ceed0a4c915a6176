package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.clean;
import static org.detsyn.card.dsl.internal.Fixtures.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    private static Scope scope(String facts) {
        return clean(parse("carrier N { " + facts + " }"))
                .carriers()
                .get(0)
                .variants()
                .get(0)
                .scope();
    }

    private static String evaluate(String expression) {
        return scope("registration r in 1 km .. 3 km @vendor  mode = fast @vendor  x = " + expression + " @vendor")
                .value("x")
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            1 kB / 2 Gb/s                          => 4 us
            1 kB / 2 Gb / 1 s                      => 0.000004 Hz
            1 KiB - 1 kB                           => 24 B
            10us + 1e3 ns + .5 us                  => 11.5 us
            2 + 3 * 4 - 6 / 4                      => 12.5
            10 - 3 - 2                             => 5
            -(2 - 5) * -2                          => -6
            1 s / 3                                => 1000 ms / 3
            5 % * 200 B                            => 10 B
            5 us/km * 10 km                        => 50 us
            [1 ms, repeat(2, 3 ms)] * 2            => [2 ms, 6 ms, 6 ms]
            [0, 1] * 1 ms / 2                      => [0 s, 500 us]
            repeat(2,1 B)                          => [1 B, 1 B]
            min(3 B, [2 B, 5 B]) + max(0, -1 B)    => 2 B
            sum(repeat(0, 1 s))                    => 0 s
            gcd(12 B, 18 B, 36 b)                  => 3 B / 2
            floor(-1.5) + ceil(1.5) * 10           => 18
            ceil(9 b)                              => 2 B
            length("DDU") + length([1, 2])         => 5
            positions("DUSU", "U")                 => [1, 3]
            multiplesAmong([2, 5, 10], 5)          => [5, 10]
            upper(r) - lower(r) + upper(1 km)      => 3 km
            if(1 ms < 2 ms, 1, 1 / 0)              => 1
            if(mode == slow, 1 B, 0)               => 0 B
            fast == mode                           => yes
            given(grantMargin)                     => no
            "a \\"b\\" \\\\"                       => "a \\"b\\" \\\\"
            """)
    void evaluatesExactly(String expression, String value) {
        assertEquals(value, evaluate(expression));
    }

    @Test
    void framedEqualsCuttingByteByByte() {
        Scope scope = scope(Stream.of("a", "b", "c", "d", "e", "f")
                        .map(name -> name + " = 1 B @vendor ")
                        .collect(Collectors.joining())
                + "x = framed(a, b, c, d, e, f)");
        var random = new Random(1);
        for (int run = 0; run < 500; run++) {
            int[] v = {
                random.nextInt(300),
                1 + random.nextInt(90),
                1 + random.nextInt(90),
                random.nextInt(9),
                random.nextInt(20),
                1 + random.nextInt(8)
            };
            int total = 0;
            for (int sent = 1, piece = 1; sent <= v[0]; sent++, piece++) {
                if (sent == v[0] || sent % v[1] == 0 || piece == v[2]) {
                    while (piece < v[4] || piece % v[5] != 0) {
                        piece++;
                    }
                    total += piece + v[3];
                    piece = 0;
                }
            }
            Scope bound = scope;
            for (int i = 0; i < v.length; i++) {
                bound = bound.bind(
                        Character.toString('a' + i), Size.ofBytes(v[i]).quantity());
            }
            assertEquals(Size.ofBytes(total), bound.size("x"), Arrays.toString(v));
        }
    }

    @Test
    void keywordsAndUnitsAreUsableAsNames() {
        Scope scope = scope("""
                model = 1 @vendor  link = model  queue = link  state = queue  from = state  control = from  require = control
                s = require  ms = s  element in ms .. ms  registration registration in s .. s  kind = upper(element)
                element element { to = kind }  link delay { at = element.to }  mechanism at at element { }
                """);
        assertEquals(Rational.ONE, scope.number("delay.at"));
    }

    @Test
    void aWordAfterANumberIsAUnitUnlessItStartsAFact() {
        Scope client = clean(parse("client C { n = 4 ms = 2 ms s in 1..3 lead = n * ms spacing = upper(s) * 1 s }"))
                .clients()
                .get(0)
                .scope();
        assertEquals("8 ms", client.value("lead").toString());
        assertEquals("3 s", client.value("spacing").toString());
    }

    @Test
    void aPrintedQuantityReadsBackAsItself() {
        var random = new Random(2);
        List<Quantity> values = Stream.generate(() -> new Quantity(
                        Rational.of(
                                random.nextInt(2_000_000) - 1000,
                                random.nextBoolean() ? 1 + random.nextInt(9999) : 1L << random.nextInt(30)),
                        new Dimension(random.nextInt(3) - 1, random.nextInt(3) - 1, random.nextInt(3) - 1)))
                .filter(value ->
                        value.magnitude().signum() > 0 || !value.dimension().equals(Dimension.SIZE))
                .limit(500)
                .toList();
        Scope scope = scope(IntStream.range(0, values.size())
                .mapToObj(i -> "x" + i + " = " + values.get(i) + " @vendor\n")
                .collect(Collectors.joining()));
        for (int i = 0; i < values.size(); i++) {
            assertEquals(values.get(i), scope.quantity("x" + i));
        }
    }
}
