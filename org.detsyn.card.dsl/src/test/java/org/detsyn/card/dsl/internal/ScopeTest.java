package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.ExternalFactException;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.junit.jupiter.api.Test;

class ScopeTest {
    private final Request request = request(FRONTHAUL);
    private final Scope variant = variant(request).scope();

    @Test
    void aBindingReachesTheWholeVariantAndLeavesTheOriginal() {
        Scope far = variant.bind("reach", quantity("9 km"));
        assertEquals(Time.ofMicros(45), far.time("fibre.delay"));
        assertEquals(
                Time.ofMicros(45),
                variant(request).hop("fibre").scope().with(far).time("delay"));
        assertEquals(Time.ofMicros(25), variant.time("fibre.delay"));
        assertEquals("0 m .. 10 km", far.range("reach").toString());
    }

    @Test
    void aBindingMustHaveTheFactsDimension() {
        assertThrows(IllegalArgumentException.class, () -> variant.bind("reach", quantity("1 s")));
    }

    @Test
    void anExternalFactIsNamedWhenItIsNeeded() {
        Scope scope =
                variant(request(fronthaul().replace("= 5 us/km", "= external"))).scope();
        ExternalFactException missing = assertThrows(ExternalFactException.class, () -> scope.value("fibre.delay"));
        assertEquals("fibreDelay", missing.fact());
        assertEquals(Code.EXTERNAL_FACT.id(), missing.diagnostic().code());
        assertEquals(Size.ofBytes(32), scope.size("burstOverhead"));
    }

    @Test
    void aFailureUnderABindingHasItsPosition() {
        Scope scope = clean(parse("carrier N { n = 1 @vendor\nx = 1 s / n @vendor }"))
                .carriers()
                .get(0)
                .variants()
                .get(0)
                .scope();
        assertEquals(
                2,
                assertThrows(
                                EvaluationException.class,
                                () -> scope.bind("n", Quantity.of(0)).value("x"))
                        .diagnostic()
                        .position()
                        .line());
    }

    /** Any order of binding, rebinding and merging, from several threads, against plain arithmetic. */
    @Test
    void cachedValuesNeverGoStale() {
        Scope root = clean(parse("carrier N { a = 1 @vendor  b = a + a  c = 3 @vendor  d = b * c  x = d + a + c }"))
                .carriers()
                .get(0)
                .variants()
                .get(0)
                .scope();
        IntStream.range(0, 200).parallel().forEach(seed -> {
            var random = new Random(seed);
            List<Scope> scopes = new ArrayList<>(List.of(root));
            List<Map<String, Long>> bound = new ArrayList<>(List.of(Map.of()));
            for (int step = 0; step < 30; step++) {
                int from = random.nextInt(scopes.size());
                int other = random.nextInt(scopes.size());
                Map<String, Long> values = new HashMap<>(bound.get(from));
                String name = Character.toString('a' + random.nextInt(4));
                long value = random.nextInt(100);
                boolean merge = random.nextInt(3) == 0;
                values.putAll(merge ? bound.get(other) : Map.of(name, value));
                Scope scope = merge
                        ? scopes.get(from).with(scopes.get(other))
                        : scopes.get(from).bind(name, Quantity.of(value));
                long a = values.getOrDefault("a", 1L);
                long c = values.getOrDefault("c", 3L);
                assertEquals(
                        Rational.of(values.getOrDefault("d", values.getOrDefault("b", a + a) * c) + a + c),
                        scope.number("x"));
                scopes.add(scope);
                bound.add(values);
            }
        });
    }
}
