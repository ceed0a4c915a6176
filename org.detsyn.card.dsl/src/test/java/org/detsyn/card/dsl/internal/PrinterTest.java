package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Client;
import org.detsyn.card.dsl.internal.plain.ClientChanges;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PrinterTest {
    private static Request reload(String text) {
        return clean(Cards.reload("printed.card", text)).requests().get(0);
    }

    static Stream<Request> requests() {
        return Stream.of(
                request(BRIDGE, "slotPattern=DDSU"),
                request(FRONTHAUL, "reach=9km", "Pon25.minPayload=12B", "latency=200us"),
                request(FoldingTest.CHAIN));
    }

    @ParameterizedTest
    @MethodSource("requests")
    void thePrintedRequestFoldsToTheSameValues(Request request) {
        Request again = reload(request.text());
        assertEquals(values(request), values(again));
        assertEquals(request.text(), again.text());
        assertTrue(variant(again).scope().facts().stream().noneMatch(Fact::isDefault));
    }

    @Test
    void keepsAFactThatOnlyAModelUsesAndDropsTheModel() {
        String card = read(BRIDGE).replace("element ue ", "extra = 1 ms @vendor  element ue ")
                + "model X for ConfiguredGrant { queue Q : Slotted { form = edge  arrival = size  grant = transportBlock  period = extra } }";
        String text = request(card).text();
        assertFalse(text.contains("queue Q"));
        assertEquals(quantity("1 ms"), variant(reload(text)).scope().quantity("extra"));
    }

    @Test
    void nothingOfAStateIsPrinted() {
        Client client = clean(parse("""
                client C {
                  /** A secret. */ k = 7 B
                  regime R { k = 10 B  size in k .. 99 B  gaps = [1 ms]  secret = 2 }
                  state Secret produces R { n in 1 .. 2  size = C.k * secret * n }
                }
                """)).clients().get(0);
        assertFalse(client.text().toLowerCase(Locale.ROOT).contains("secret"), client.text());
        assertFalse(client.text().contains("7 B"));
        assertEquals(
                "10 B .. 99 B",
                clean(parse(client.text()))
                        .clients()
                        .get(0)
                        .regimes()
                        .get(0)
                        .scope()
                        .range("size")
                        .toString());
    }

    @Test
    void aLegCanHaveAnotherClient() {
        Request chain = request(FoldingTest.CHAIN);
        var changes = new ClientChanges(
                Map.of("lead", quantity("3 ms"), "R.jitter", quantity("100 us / 3")),
                Map.of("R", Map.of(Requirement.Attribute.LATENCY, quantity("1 ms"))),
                "after N");
        Request leg = reload(chain.text(chain.legs().get(1), changes));

        assertEquals(
                List.of("Metro"),
                leg.legs().stream().map(only -> only.carrier().name()).toList());
        assertEquals(quantity("3 ms"), leg.client().scope().quantity("lead"));
        assertEquals(quantity("100 us / 3"), regime(leg).scope().quantity("jitter"));
        assertEquals(
                "[1 ms]", regime(leg).scope().value("gaps").toString(), "the gaps were computed from the old lead");
        assertEquals(
                List.of(quantity("1 ms")),
                regime(leg).requirements().stream().map(Requirement::limit).toList());
        assertEquals(2, leg.client().regimes().get(1).requirements().size());
    }
}
