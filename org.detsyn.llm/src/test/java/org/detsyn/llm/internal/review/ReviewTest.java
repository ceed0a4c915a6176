package org.detsyn.llm.internal.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewTest {
    private static final String SOUND = """
            carrier Pon : TdmPon {
              lineRate        = 10 Gb/s  @vendor
              burstOverhead   = 64 B     @vendor
              fecCodeword     = 248 B    @standard
              fecData         = 232 B    @standard
              grantMargin     = 10 %     @vendor
              clockError      = 1 us     @measured
              actuationJitter = 5 us     @measured
              fibreDelay      = 5 us/km  @standard
              reach           = 20 km    @measured
              element onu {}
              link fibre  { delay = reach * fibreDelay }
              element olt { processing = 100 us @assumed }
              mechanism Fixed : FixedAllocation at onu {
                grantsPerFrame = 1       @vendor
                assuredRate    = 1 Gb/s  @vendor
              }
            }
            client Sender {
              lead = 4 ms  spacing = 2 ms
              regime Flow { size = 1000 B  gaps = [1 ms]  require latency <= 1 ms }
            }
            request Link { carry Sender over Pon from onu to olt }
            """;

    private static List<Diagnostic> review(String card) {
        Loaded loaded = Cards.parse("pon.card", card, List.of());
        assertFalse(loaded.hasErrors(), () -> loaded.diagnostics().get(0).render());
        return Review.byRules(loaded.requests(), loaded.carriers());
    }

    @Test
    void findsNothingInASoundCard() {
        assertEquals(List.of(), review(SOUND));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size = 1000 B              | size = 40 B                     | margin-below-framing | grantMargin     | add 20 % to Flow at 40 B
            10 %                       | 5 %                             | margin-below-coding  | grantMargin     | adds 6.9 %
            delay = reach * fibreDelay | delay = 25 us @vendor           | delay-ignores-reach  | fibre.delay     | 20 km takes at least 100 us
            delay = reach * fibreDelay | ''                              | link-without-delay   | fibre           | counts it as none
            5 us/km                    | 5 ns/km                         | faster-than-light    | fibreDelay      | 3.34 us/km
            64 B     @vendor           | external                        | external-fact        | burstOverhead   | synthesis needs it
            latency <= 1 ms            | latency <= 340 us               | fragile-assumption   | olt.processing  | at 125 us no modelled mechanism
            clockError .*              | ''                              | perfect-timing       | clockError      | states no clockError
            """)
    void findsOneDefectOnItsFact(String sound, String defective, String code, String fact, String words) {
        List<Diagnostic> found = review(SOUND.replaceFirst(sound.replace(" * ", " \\* "), defective));
        assertEquals(
                List.of(code + " " + fact),
                found.stream()
                        .map(defect -> defect.code() + " " + defect.data().get(0))
                        .toList());
        assertTrue(found.get(0).message().contains(words), found.get(0)::message);
        assertEquals("pon.card", found.get(0).position().file());
    }

    @Test
    void findsTheFactThatAModelLeavesOut() {
        List<Diagnostic> found = review("""
                carrier Radio {
                  slot = 1 ms @vendor  block = 500 B @vendor  header = 4 B @vendor  range = external
                  element a {}  element b {}
                  mechanism Fixed at a {}
                }
                model Plain for Radio.Fixed { queue Q : Slotted { form = edge  arrival = size  grant = block  period = slot } }
                client Sender { regime Flow { size = 100 B  gaps = [1 ms] } }
                request Link { carry Sender over Radio from a to b }
                """);
        assertEquals(
                List.of("unused-fact [header]"),
                found.stream()
                        .map(defect -> defect.code() + " " + defect.data())
                        .toList());
    }

    @Test
    void reviewsACarrierWithNoRequest() {
        String carrier = SOUND.substring(0, SOUND.indexOf("client")).replace("20 km    @measured", "external");
        assertEquals(
                List.of("external-fact"),
                review(carrier).stream().map(Diagnostic::code).toList());
    }
}
