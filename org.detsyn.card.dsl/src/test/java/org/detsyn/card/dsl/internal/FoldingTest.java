package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.kinds.Library;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Hop;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.State;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.kernel.internal.quantity.Formula;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.junit.jupiter.api.Test;

class FoldingTest {
    static final String CHAIN = """
            /** A switch that we bought. */
            kind Fast : Switch {
              portRate : rate = 10 Gb/s  @vendor("data sheet")
              optional fabric : time
              require portRate > higherRate
            }
            carrier Metro : SwitchedEthernet {
              registration reach in 0 km .. 80 km @vendor
              element s1 : Fast { registration higherRate in 0 .. 1 Gb/s @vendor  higherBurst = 2 kB @vendor }
              link l1 { delay = reach * 5 us/km @standard }
              element s2 : Fast { portRate = 1 Gb/s @vendor }
              element s3 : Fast { }
              mechanism Early : Fifo at s1 { }
              mechanism Priority : StrictPriority at s3, s1, s2 { }
            }
            client C {
              lead = 4 ms  spacing = 1 ms  require latency <= 2 ms
              regime R { size = 100 B  gaps = [lead / 4]  require jitter <= 1 us  require loss = 0 }
              regime S { size = 200 B  gaps = [1 ms]  require latency <= 3 ms  require throughput >= 1 Mb/s }
            }
            request Q {
              carry C over N from a to b then Metro from s1 to s2 then Metro from s2 to s3
              reach = 1 km  Metro.reach = 40 km  higherRate = 5 Mb/s
            }
            """ + CARRIER;

    @Test
    void foldsEachVariantWithTheRequestsDefaults() {
        Request request = request(FRONTHAUL);
        Carrier carrier = request.legs().get(0).carrier();
        assertEquals(List.of("TdmPon"), carrier.kinds());
        assertEquals(
                List.of("32 B", "64 B"),
                carrier.variants().stream()
                        .map(variant -> variant.scope().value("burstOverhead").toString())
                        .toList());
        assertEquals(
                List.of("onu", "fibre", "olt"),
                variant(request).path().stream().map(Hop::name).toList());
        assertEquals(Time.ofMicros(25), variant(request).hop("fibre").scope().time("delay"));
        assertEquals(
                new Range(Quantity.of(1), Quantity.of(4), true),
                variant(request).registration().get(1).range());
        assertEquals(
                "0 b/s .. 24.8832 Gb/s",
                variant(request).mechanisms().get(2).controls().get(0).range().toString());
    }

    @Test
    void theSymbolsOfASlotAddUpToHalfAMillisecond() {
        List<Quantity> gaps = regime(request(FRONTHAUL)).scope().list("gaps");
        assertEquals(14, gaps.size());
        assertEquals(Time.ofMicros(500), gaps.stream().map(Quantity::asTime).reduce(Time.ZERO, Time::plus));
    }

    @Test
    void tracesProvenance() {
        Request request = request(FRONTHAUL);
        Scope scope = variant(request).scope();
        assertEquals(Optional.empty(), scope.fact("fibre.delay").provenance());
        assertEquals(
                List.of("reach", "fibreDelay"),
                scope.restsOn("fibre.delay").stream().map(Fact::name).toList());
        assertTrue(scope.fact("minPayload").isDefault());
        assertFalse(scope.fact("word").isDefault());
        assertEquals(
                "@client",
                request.client()
                        .scope()
                        .fact("spacing")
                        .provenance()
                        .orElseThrow()
                        .toString());
        assertEquals(
                "@request",
                request.scope().fact("reach").provenance().orElseThrow().toString());
        assertEquals(
                "The NR base time unit.", request.client().scope().fact("tc").doc());
    }

    @Test
    void aCarrierWithoutVariantsHasOneOfItsName() {
        Request request = request(BRIDGE);
        assertEquals("FactoryCell", variant(request).name());
        assertEquals(7, request.client().regimes().size());
        assertEquals(Size.ofBytes(200), regime(request).scope().size("packet"));
        assertFalse(request.client().scope().has("lead"));
    }

    @Test
    void aStateIsAFormulaInItsInputs() {
        State state = request(FRONTHAUL).client().states().get(0);
        assertEquals(
                new Range(Quantity.of(120), Quantity.of(414), true),
                state.inputs().get(0).range());
        Formula resources = new Formula.Operation(
                Formula.Operator.MULTIPLY, List.of(new Formula.Constant(Rational.of(4)), new Formula.Variable("prbs")));
        assertEquals(
                new Formula.Operation(
                        Formula.Operator.MULTIPLY, List.of(resources, new Formula.Constant(Rational.of(28)))),
                state.size());
    }

    @Test
    void aLegHoldsOnlyItsStretch() {
        List<Leg> legs = request(CHAIN).legs();
        Variant middle = legs.get(1).carrier().variants().get(0);
        Variant last = legs.get(2).carrier().variants().get(0);
        assertEquals(List.of("s1", "s2"), middle.mechanisms().get(1).at());
        assertEquals(
                List.of("Priority"),
                last.mechanisms().stream().map(Mechanism::name).toList());
        assertEquals(List.of("Fast", "Switch"), middle.hop("s1").kinds());
        assertEquals(
                List.of("40 km", "5 Mb/s"),
                middle.registration().stream()
                        .map(parameter -> parameter.defaultValue().toString())
                        .toList());
        assertEquals(
                quantity("1 km"),
                legs.get(0).carrier().variants().get(0).scope().quantity("reach"));
    }

    @Test
    void aClientsRequirementHoldsWhereARegimeHasNone() {
        assertEquals(
                List.of("LATENCY 2 ms", "JITTER 1 us", "LOSS 0", "LATENCY 3 ms", "THROUGHPUT 1 Mb/s"),
                request(CHAIN).client().regimes().stream()
                        .flatMap(regime -> regime.requirements().stream())
                        .map(requirement -> requirement.attribute() + " " + requirement.limit())
                        .toList());
    }

    @Test
    void theLibraryIsSound() {
        for (FileSyntax file : Library.files()) {
            assertEquals(Optional.empty(), file.syntaxError());
            assertEquals(List.of(), file.problems());
            file.kinds()
                    .forEach(kind -> kind.facts()
                            .forEach(fact -> assertFalse(
                                    fact.doc().isEmpty(), fact.name().text())));
        }
        clean(parse(""));
    }
}
