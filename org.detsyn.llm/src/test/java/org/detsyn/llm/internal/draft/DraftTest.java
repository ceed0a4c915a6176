package org.detsyn.llm.internal.draft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.integers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.llm.internal.chat.Chat;
import org.detsyn.llm.internal.chat.Terms;
import org.detsyn.llm.internal.endpoint.JsonText;
import org.detsyn.synthesis.HandlerException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
    /** With a model-written Card that the LLM submits in every turn. */
    private static Draft draft(String text, String card) {
        ObjectNode call = JsonText.object().put("name", "submit_card");
        call.putObject("arguments").put("card", card);
        ObjectNode response = JsonText.object();
        response.putArray("choices").addObject().putObject("message").put("content", call.toString());
        Draft draft =
                Draft.of(new Chat(request -> response, new Terms("scripted", false, 1, 100_000)), new SourceText(text));
        assertFalse(Cards.parse("draft.card", draft.card(), List.of()).hasErrors(), draft::card);
        return draft;
    }

    private static Draft fact(String text, String quotation, String definition) {
        return draft(
                text,
                "carrier C { word = external  x " + definition + " @vendor(\"" + quotation
                        + "\") element a {} element b {} }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A frame lasts 125 µs.               | = 0.125 ms
            A frame lasts 125\u2009μs           | = 125 us
            a 125-microsecond frame             | = 125 us
            Frame period (µs)\t125              | = 125 us
            runs at 9.95328 Gbit/s              | = 9953.28 Mb/s
            runs at 2,5 gigabits per second     | = 2.5 Gb/s
            holds 1,000,000 bytes               | = 1 MB
            5 µs per km of fibre                | = 5 us/km
            1500 bytes per frame                | = 1500 B
            5.12 Msym/s                         | = 5120 kHz
            遅延は5ms以内                       | = 5 ms
            5 per cent                          | = 5 %
            four bursts a frame                 | = 4
            reach: 10–20 km                     | in 10 km .. 20 km
            up to 20 km                         | in 0 km .. 20 km
            gaps of 2 and 3 ms                  | = [2 ms, 3 ms]
            30 frames per second                | = 1 / 30 Hz
            a guard of 8 words                  | = 8 * word
            the pattern is DDDSU                | = "DDDSU"
            """)
    void takesAValueThatItsPassageHolds(String text, String definition) {
        assertEquals(List.of(), fact(text, text, definition).objections());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lasts 125 us               | lasts 120 us     | = 120 us        | no passage
            lasts 125 us               | lasts 125 us     | = 125 ms        | does not hold 125 ms
            lasts 125 us               | lasts 125 us     | = 125           | does not hold 125
            lasts 125 us               | 25 us            | = 25 us         | does not hold
            lasts 1.25 us              | 25 us            | = 25 us         | does not hold
            lasts 125 us               | lasts 12         | = 12            | does not hold
            lasts 125 us               | ``               | = 125 us        | quotes no passage
            5 us/km                    | 5 us             | = 5 us          | does not hold
            4 ports. It adds 9 us      | 4 ports          | = 9 us          | does not hold
            10 Mb                      | 10 Mb            | = 10 MB         | does not hold
            skew -5 us                 | skew -5 us       | = 5 us          | does not hold
            1/2 ms                     | 2 ms             | = 2 ms          | does not hold
            1 x 10^6 bits              | 6 bits           | = 6 b           | does not hold
            10⁶ bits                   | 10⁶ bits         | = 106 b         | not one plain number
            2 million                  | 2 million        | = 2             | does not hold
            twenty five ms             | five ms          | = 5 ms          | does not hold
            G.987.3                    | 987.3            | = 987.3         | does not hold
            MTU 1,500 B                | MTU 1,500 B      | = 1500 B        | the comma in '1,500' is ambiguous
            MTU 1.500 B                | MTU 1.500 B      | = 1500 B        | is ambiguous
            MTU 16 380 B               | 380 B            | = 380 B         | does not hold
            10 gb/s                    | 10 gb/s          | = 10 Gb/s       | 'gb/s' is ambiguous
            64 KB                      | 64 KB            | = 64 kB         | 'KB' is ambiguous
            2 hops of 35 us            | 2 hops of 35 us  | = 2 * 35 us     | does not hold
            5 us or 9 us               | 5 us or 9 us     | = max(5 us, 9 us) | does not hold
            8 hops and a word          | 8 hops and a word | = 8 * word     | does not hold
            two words                  | two words        | = word + word   | does not hold
            at 20 km                   | at 20 km         | in 0 km .. 20 km | does not hold 0 km
            10 to 20 km                | 10 to 20 km      | in 10 km .. 25 km | does not hold 25 km
            pattern DDDSU              | SU               | = "SU"          | does not hold
            """)
    void leavesAnyOtherValueExternalAndSaysWhy(String text, String quotation, String definition, String why) {
        Draft draft = fact(text, quotation, definition);
        assertEquals(List.of("word", "x"), draft.external());
        assertTrue(draft.objections().get(0).contains(why), draft.objections()::toString);
    }

    @Test
    void readsAUnitFromTheNextCellOfATable() {
        assertEquals(
                List.of(),
                fact("| Frame | 125 | us |", "Frame | 125 | us", "= 125 us").objections());
    }

    @Test
    void noPartOfAQuotationHoldsAnotherValue() {
        qt().withFixedSeed(3)
                .withExamples(100)
                .forAll(integers().between(1, 9999), integers().between(0, 99))
                .checkAssert((whole, decimals) -> {
                    String text = "It takes " + whole + "." + decimals + " ms at most";
                    Quantity stated = Quantities.parse(whole + "." + decimals + " ms");
                    var source = new SourceText(text);
                    assertTrue(source.find(text).get(0).holds(stated));
                    for (int cut = 10; cut < text.indexOf(" ms"); cut++) {
                        String rest = text.substring(cut, text.indexOf(" at"));
                        assertFalse(
                                source.find(rest).stream().anyMatch(passage -> passage.holds(Quantities.parse(rest))),
                                rest);
                    }
                });
    }

    @Test
    void makesWhatTheKindNeedsAndTheTextLacksExternal() {
        Draft draft = draft("The line runs at\n   10 Gb/s.", """
                /** A PON with 35 us of response time. */
                carrier Pon : TdmPon {
                  lineRate  = 10 Gb/s   @vendor("runs at 10 Gb/s") // and 64 tenants
                  burstFill = streaming @vendor("The line runs")
                  element onu {}
                  link fibre { delay = reach * fibreDelay }
                  element olt {}
                }
                """);
        assertEquals(List.of("burstFill", "burstOverhead", "fecCodeword", "fecData", "reach"), draft.external());
        assertEquals(List.of("fibre.delay"), draft.derived());
        assertTrue(draft.defaulted().contains("responseTime"));
        assertFalse(draft.card().contains("35") || draft.card().contains("64"), draft::card);
    }

    @Test
    void keepsARequirementWhoseLimitIsNotStated() {
        Draft draft = draft("It sends 200 B, soon and with no loss.", """
                client Sensor {
                  regime Report {
                    size = 200 B  @client("sends 200 B")
                    require latency <= 5 ms  @client("soon")
                    require loss = 0  @client("no loss")
                  }
                }
                """);
        assertEquals(List.of("Report.latencyLimit", "Report.gaps"), draft.external());
        assertTrue(
                draft.card().contains("require latency <= latencyLimit")
                        && draft.card().contains("require loss = 0"),
                draft::card);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "carrier {",
                "client C { regime R { require latency >= 5 ms @client(\"Some\") } }",
                "import \"other.card\" carrier C {}",
                "kind K : carrier { x : time = 1 s @vendor } carrier C : K {}"
            })
    void failsRatherThanGiveACardThatIsNotChecked(String card) {
        assertThrows(HandlerException.class, () -> draft("Some text.", card));
    }
}
