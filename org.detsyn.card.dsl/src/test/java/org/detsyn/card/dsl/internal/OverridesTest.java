package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
    private static Map<String, String> changes(String card, String override) {
        Map<String, String> changed = values(request(card, override));
        changed.entrySet().removeAll(values(request(card)).entrySet());
        changed.replaceAll((name, value) -> value.replace("@request(\"--set\")", "*"));
        return changed;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Uplink.latency=200us       | {Uplink.require.latency=200 us}
            latency = 0.2 ms           | {Uplink.require.latency=200 us}
            lead=50us                  | {client lead=50 us *}
            jitter=1us                 | {client Uplink.jitter=1 us *}
            Uplink.require.jitter=1us  | {Uplink.require.jitter=1 us}
            size=10kB..50kB            | {client Uplink.size=10 kB .. 50 kB *}
            gaps=[1 ms]                | {client Uplink.gaps=[1 ms] *}
            burstFill=streaming        | {Pon25 burstFill=streaming *, Pon50 burstFill=streaming *}
            olt.processing=2us         | {Pon25 olt.processing=2 us *, Pon50 olt.processing=2 us *}
            onu.processing=2us         | {Pon25 onu.processing=2 us *, Pon50 onu.processing=2 us *}
            Pon50.fecCodeword=2200B    | {Pon50 fecCodeword=2200 B *}
            Pon25.word=8B              | {Pon25 burstOverhead=64 B @standard("guard, preamble and delimiter"), Pon25 word=8 B *}
            minEfficiency=90%          | {request minEfficiency=0.9 *}
            tenants=2                  | {Pon25 default tenants=2, Pon50 default tenants=2, request tenants=2 *}
            AccessPon.tenants=2        | {Pon25 default tenants=2, Pon50 default tenants=2, request tenants=2 *}
            tenants=1..8               | {Pon25 tenants=1 .. 8 *, Pon50 tenants=1 .. 8 *}
            """)
    void changesWhatItNamesAndNothingElse(String override, String changes) {
        assertEquals(changes, changes(fronthaul(), override).toString());
    }

    @Test
    void textNeedsNoQuotes() {
        assertEquals(Map.of("FactoryCell slotPattern", "\"DDSU\" *"), changes(read(BRIDGE), "slotPattern=DDSU"));
    }

    @Test
    void setsOneCarriersParameterInAChain() {
        assertEquals(
                "{N default reach=2 km, request N.reach=2 km *}",
                changes(FoldingTest.CHAIN, "N.reach=2km").toString());
        assertTrue(parse(FoldingTest.CHAIN, "reach=2km")
                .diagnostics()
                .get(0)
                .message()
                .contains("ambiguous"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reach            | bad-override         | NAME=VALUE
            raech=1km        | bad-override         | did you mean 'reach'?
            upf.buffer=1MB   | bad-override         | AccessPon.onu.buffer
            lineRate=1Gb/s   | bad-override         | AccessPon.Pon25.lineRate, AccessPon.Pon50.lineRate
            reach=11km       | default-out-of-range | 0 km .. 10 km
            tenants=1.5      | not-whole            | 1.5
            lead=50          | missing-unit         | us
            lead=1,5ms       | ambiguous-number     | 1.5
            lead=1ms x=2     | syntax               | x
            burstFill=stream | unknown-choice       | gated, streaming
            word=0B          | broken-constraint    | word > 0
            """)
    void isCheckedLikeText(String override, String code, String message) {
        List<Diagnostic> found = Cards.load(FRONTHAUL, List.of(override)).diagnostics();
        assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList());
        assertEquals("--set", found.get(0).position().file());
        assertTrue(found.get(0).message().contains(message), found.get(0).message());
    }
}
