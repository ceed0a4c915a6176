package org.detsyn.card.dsl.internal;

import static org.detsyn.card.dsl.internal.Fixtures.CARRIER;
import static org.detsyn.card.dsl.internal.Fixtures.CLIENT;
import static org.detsyn.card.dsl.internal.Fixtures.QUEUE;
import static org.detsyn.card.dsl.internal.text.Code.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiagnosticsTest {
    /** These need a file, an override or an evaluation: see ImportsTest, OverridesTest, ScopeTest and the commands' test. */
    private static final Set<Code> TESTED_ELSEWHERE =
            EnumSet.of(UNREADABLE_FILE, IMPORT_CYCLE, BAD_OVERRIDE, EXTERNAL_FACT);

    private static final String CELL = "carrier N : NrBridge { subcarrierSpacing = 30 kHz @standard  %s }";

    /** A Card with one fault, whose place is marked «so». */
    record Case(Code code, String card, String message) {}

    private static String carrier(String facts) {
        return "carrier N { " + facts + " }";
    }

    private static String client(String members) {
        return "client C { " + members + " }";
    }

    private static String regime(String facts) {
        return client("regime R { " + facts + " }");
    }

    private static String sized(String size) {
        return regime("gaps = [1 ms]  size " + size);
    }

    private static String state(String facts) {
        return client("regime R { size in 10 B .. 99 B  gaps = [1 ms] }  state S produces R { " + facts + " }");
    }

    private static String request(String members) {
        return CARRIER + CLIENT + "request Q { " + members + " }";
    }

    private static String model(String members) {
        return CARRIER + "model X for N.M { " + members + " }";
    }

    static Stream<Case> syntax() {
        return Stream.of(
                new Case(SYNTAX, "«carier» N { }", "did you mean 'carrier'?"),
                new Case(SYNTAX, "carrier N { } «}»", "check the braces"),
                new Case(SYNTAX, "carrier N { x = 1 @«vendor»", "the file ends here, but '}' is still needed"),
                new Case(SYNTAX, "carrier N {\n «client» C { }", "is a '}' missing"),
                new Case(SYNTAX, "carrier «{» }", "carrier NAME : KIND"),
                new Case(SYNTAX, carrier("mechanism M «{» }"), "expected 'at'"),
                new Case(SYNTAX, carrier("«elemnt» a { }"), "did you mean 'element'?"),
                new Case(SYNTAX, carrier("element «{» }"), "element NAME { ... }"),
                new Case(SYNTAX, carrier("x «4» ms"), "NAME = VALUE"),
                new Case(SYNTAX, carrier("x«:» 4 ms"), "NAME = VALUE"),
                new Case(SYNTAX, carrier("x = «}»"), "expected a value after '='"),
                new Case(SYNTAX, carrier("x «=»\n y = 1"), "a value is missing"),
                new Case(SYNTAX, carrier("x = (1 + 2 «@»vendor"), "expected ')'"),
                new Case(SYNTAX, carrier("x = 1 ms«;»"), "no separator"),
                new Case(SYNTAX, carrier("x = 1 ms«,» y = 2 ms"), "no separator"),
                new Case(SYNTAX, carrier("«#» note"), "a comment starts with //"),
                new Case(SYNTAX, carrier("x = 1 ms «..» 2 ms"), "with 'in'"),
                new Case(SYNTAX, carrier("x = «\"DU }»\n"), "no closing quote"),
                new Case(SYNTAX, carrier("x = «'»DU'"), "double quotes"),
                new Case(SYNTAX, "«/*» note\ncarrier N { }", "never ends"),
                new Case(SYNTAX, regime("require latency «\u2264» 1 ms"), "write <="),
                new Case(SYNTAX, sized("in 1 kB «\u2013» 2 kB"), ".. for a range"),
                new Case(SYNTAX, "request Q { carry C over N «to» b }", "carry CLIENT over CARRIER"),
                new Case(SYNTAX, "kind K : carrier { x «=» 1 }", "NAME : TYPE"),
                new Case(AMBIGUOUS_NUMBER, sized("= «1,500» B"), "write 1500 if it groups thousands"),
                new Case(AMBIGUOUS_NUMBER, sized("= «13,4» kB"), "write 13.4"),
                new Case(AMBIGUOUS_NUMBER, sized("= «1\u202f500» B"), "write 1500"),
                new Case(AMBIGUOUS_NUMBER, sized("= «1'500» B"), "write 1500"),
                new Case(AMBIGUOUS_NUMBER, sized("= «1_500» B"), "write 1500"),
                new Case(AMBIGUOUS_NUMBER, sized("= «1.500 B»"), "write 1500 B"),
                new Case(AMBIGUOUS_NUMBER, sized("= «1.500.000» B"), "write 1500000"),
                new Case(AMBIGUOUS_NUMBER, regime("size = 1 B  gaps = [«0,5 ms»]"), "write 0.5 ms"),
                new Case(AMBIGUOUS_NUMBER, sized("= max(«0,5 kB»)"), "write 0.5 kB"),
                new Case(BAD_NUMBER, sized("= «1e999999999 B»"), "exponent"),
                new Case(UNKNOWN_UNIT, carrier("x = 1 «gb/s» @vendor"), "write 'GB/s' or 'Gb/s'"),
                new Case(UNKNOWN_UNIT, sized("= 1 «KB»"), "'kB' or 'KiB'"),
                new Case(UNKNOWN_UNIT, carrier("x = 1 «khz» @vendor"), "write 'kHz'"),
                new Case(UNKNOWN_UNIT, carrier("n = 2 @vendor  x = 8 «B/n» @vendor"), "write 'B / n'"),
                new Case(BAD_IMPORT, "import «\"a.card\"»", "not in a file"));
    }

    static Stream<Case> expressions() {
        return Stream.of(
                new Case(MISSING_UNIT, sized("= «200»"), "add one of B, kB"),
                new Case(MISSING_UNIT, sized("in «1» .. 2 kB"), "1 has no unit"),
                new Case(MISSING_UNIT, regime("size = 1 B  gaps = [«1», 2 ms]"), "1 has no unit"),
                new Case(MISSING_UNIT, regime("size = 1 B  gaps = «[4]»"), "add one of s, ms"),
                new Case(WRONG_DIMENSION, sized("= «4 ms»"), "'size' needs a size, but 4 ms is a time"),
                new Case(WRONG_DIMENSION, sized("= 1 B + «1 s»"), "'+' needs a size"),
                new Case(WRONG_DIMENSION, carrier("x = floor(«1 s») @vendor"), "divide it by the step"),
                new Case(
                        WRONG_DIMENSION,
                        carrier("e = external  link l { delay = «if(1 > 2, e + e, 1 B)» @vendor }"),
                        "is a size"),
                new Case(WRONG_DIMENSION, model(QUEUE + " setting grant { step = «slot» }"), "its step is a time"),
                new Case(WRONG_TYPE, regime("size = 1 B  gaps = «4 ms»"), "write [4 ms]"),
                new Case(WRONG_TYPE, carrier("x = [1] * «[2]» @vendor"), "needs a quantity"),
                new Case(WRONG_ARGUMENTS, sized("= «ceil(1 B, 2 B)»"), "write ceil(x)"),
                new Case(UNKNOWN_FUNCTION, sized("= «ciel»(1 B)"), "did you mean 'ceil'?"),
                new Case(UNKNOWN_NAME, carrier("word = 4 B @vendor  x = «wrod»"), "did you mean 'word'?"),
                new Case(UNKNOWN_NAME, CELL.formatted("slotPattern = «DU» @vendor"), "double quotes"),
                new Case(UNKNOWN_CHOICE, model(QUEUE.replace("edge", "«egde»")), "did you mean 'edge'?"),
                new Case(CYCLE, carrier("x = y  y = «x»"), "through x, y"),
                new Case(CYCLE, carrier("x = «x» + 1"), "defined by itself"),
                new Case(DIVISION_BY_ZERO, carrier("n = 0 @vendor  x = 1 s / «n» @vendor"), "'n' is 0"),
                new Case(
                        DIVISION_BY_ZERO,
                        carrier("registration n in 0 .. 4 @vendor  x = 1 s / «n» @vendor"),
                        "'n' is 0"),
                new Case(DIVISION_BY_ZERO, state("n in -1 .. 1  size = «50 B / n»"), "can be zero"),
                new Case(BAD_VALUE, carrier("x = repeat(«1.5», 1 s) @vendor"), "whole count"),
                new Case(BAD_VALUE, carrier("element a { x = «buffer» }"), "given(buffer)"),
                new Case(LIMIT, regime("size = 1 B  gaps = «repeat(1000000000, 1 us)»"), "the limit is 10000"));
    }

    static Stream<Case> blocks() {
        return Stream.of(
                new Case(UNKNOWN_KIND, "carrier N : «TdmPom» { }", "did you mean 'TdmPon'?"),
                new Case(UNKNOWN_KIND, "kind K : «carier» { }", "did you mean 'carrier'?"),
                new Case(WRONG_KIND, "carrier N : «Switch» { }", "a kind of element"),
                new Case(
                        WRONG_KIND,
                        carrier(
                                "element a { } mechanism M : «ReportedAllocation» at a { serviceInterval = 1 ms @vendor }"),
                        "a mechanism of TdmPon"),
                new Case(BAD_KIND, "kind K : carrier { x : «tme» }", "did you mean 'time'?"),
                new Case(BAD_KIND, "kind K : Switch { portRate : «time» }", "inherited as rate"),
                new Case(CYCLE, "kind K : «L» { }  kind L : K { }", "extends itself"),
                new Case(DUPLICATE_NAME, "kind «TdmPon» : carrier { }", "already declared"),
                new Case(DUPLICATE_NAME, carrier("element a { } link «a» { }"), "already at test.card:1:21"),
                new Case(DUPLICATE_NAME, CLIENT + "client «C» { }", "already at"),
                new Case(DUPLICATE_FACT, sized("= 1 B  «size» = 2 B"), "already at"),
                new Case(UNKNOWN_FACT, sized("= 1 B  «jiter» = 1 us"), "did you mean 'jitter'?"),
                new Case(UNKNOWN_FACT, sized("= 1 B  «latency» = 1 us"), "write require latency <="),
                new Case(UNKNOWN_FACT, client("«jitter» = 1 us"), "belongs in a regime"),
                new Case(
                        UNKNOWN_FACT,
                        client("«jitter» = 1 us  regime R { size = 1 B  gaps = [1 s]  require jitter <= jitter }"),
                        "do not inherit"),
                new Case(UNKNOWN_FACT, model(QUEUE) + sized("= 1 B  «slot» = 1 ms"), "nothing refers to it"),
                new Case(
                        SUSPECT_FACT,
                        carrier("element a { «procesing» = 1 us @vendor }"),
                        "did you mean 'processing'?"),
                new Case(SUSPECT_FACT, carrier("element a { «delay» = 1 us @vendor }"), "belongs in a link"),
                new Case(MISSING_FACT, client("regime «R» { }"), "lacks size (size), gaps (list(time))"),
                new Case(
                        MISSING_FACT,
                        CELL.formatted("variant A { slotPattern = \"U\" @vendor } variant «B» { }"),
                        "variant B lacks slotPattern"),
                new Case(MISPLACED, carrier("regime «R» { size = 1 B  gaps = [1 s] }"), "into a client"),
                new Case(MISPLACED, carrier("«control x in 1 .. 2 @vendor»"), "into the mechanism"),
                new Case(MISPLACED, model(QUEUE + " «occupancy = 1 @vendor»"), "only computes"),
                new Case(MISPLACED_REQUIREMENT, carrier("«require latency <= 1 ms @vendor»"), "belongs to the client"),
                new Case(BAD_REQUIREMENT, sized("= 1 B  require latency «<» 1 ms"), "write '<='"),
                new Case(BAD_REQUIREMENT, sized("= 1 B  require «latnecy» <= 1 ms"), "did you mean 'latency'?"),
                new Case(BAD_REQUIREMENT, sized("= 1 B  require loss = «1 %»"), "require loss = 0"),
                new Case(MISSING_PROVENANCE, carrier("«x = 1 ms»"), "add @standard"),
                new Case(MISSING_PROVENANCE, carrier("«mode = fast»"), "add @standard"),
                new Case(UNSOURCED_NUMBER, carrier("w = 4 B @vendor  «x = 8 * w»"), "a number of its own"),
                new Case(UNKNOWN_PROVENANCE, carrier("x = 1 @«vender»"), "did you mean 'vendor'?"));
    }

    static Stream<Case> values() {
        return Stream.of(
                new Case(NEGATIVE_VALUE, sized("= «-1 B»"), "-1 B"),
                new Case(NEGATIVE_VALUE, regime("size = 1 B  gaps = «[2 ms, -1 ms]»"), "-1 ms"),
                new Case(NEGATIVE_VALUE, carrier("link l { delay = «-1 us» @vendor }"), "'l.delay'"),
                new Case(NOT_WHOLE, sized("= «12 b»"), "whole bytes"),
                new Case(BROKEN_CONSTRAINT, sized("= «0 B»"), "size > 0"),
                new Case(BROKEN_CONSTRAINT, CELL.formatted("slotPattern = «\"DD\"» @vendor"), "needs a U slot"),
                new Case(BROKEN_CONSTRAINT, CELL.formatted("slotPattern = «\"DXU\"» @vendor"), "only the letters"),
                new Case(BROKEN_CONSTRAINT, model(QUEUE.replace("edge", "«window»")), "need a lineRate"),
                new Case(EMPTY_RANGE, sized("in «2 kB .. 1 kB»"), "2000 B .. 1000 B"),
                new Case(RANGE_AS_VALUE, carrier("link l { «delay» in 1 us .. 2 us @vendor }"), "worst case"),
                new Case(
                        RANGE_AS_VALUE, regime("«size» in 1 B .. 2 B  gaps = [1 s]  packet = size"), "use upper(size)"),
                new Case(LEAD_WITHOUT_SPACING, client("«lead» = 1 ms"), "needs 'spacing'"),
                new Case(LEAD_WITHOUT_SPACING, client("«spacing» = 1 ms"), "needs 'lead'"),
                new Case(STATE_LEAVES_REGIME, state("n in 1 .. 10  size = «n * 10 B»"), "10 B .. 100 B"),
                new Case(STATE_LEAVES_REGIME, state("n in 1 .. 5  size = «50 B - n * 9 B»"), "5 B .. 41 B"),
                new Case(BAD_STATE, state("n in 1 .. 2  size = «if(n > 1, 10 B, 20 B)»"), "client adapter"));
    }

    static Stream<Case> requestsAndModels() {
        String route = "carry C over N from a to b ";
        return Stream.of(
                new Case(INCOMPLETE, "request «Q» { }", "carries nothing"),
                new Case(INCOMPLETE, request("carry C over «N» from b to b  reach = 1 km"), "no mechanism"),
                new Case(INCOMPLETE, CARRIER + "model «X» for N.M { }", "no queue"),
                new Case(UNKNOWN_NAME, request("carry C over «Other» from a to b  reach = 1 km"), "import its file"),
                new Case(UNKNOWN_NAME, request("carry C over N from «l» to b  reach = 1 km"), "it has a, b"),
                new Case(INGRESS_AFTER_EGRESS, request("carry C over N from «b» to a  reach = 1 km"), "swap them"),
                new Case(MISSING_DEFAULT, CARRIER + CLIENT + "request «Q» { " + route + "}", "0 km .. 10 km"),
                new Case(DEFAULT_OUT_OF_RANGE, request(route + "reach = «11 km»"), "is 11 km"),
                new Case(MISSING_UNIT, request(route + "reach = «5»"), "m, km"),
                new Case(UNKNOWN_FACT, request(route + "reach = 1 km  «slot» = 1 ms"), "--set"),
                new Case(
                        UNKNOWN_FACT,
                        model(QUEUE + " «coded» = grant"),
                        "nothing in model X uses 'coded'; use it or remove it"),
                new Case(UNIT_IN_MODEL, model(QUEUE.replace("slot }", "«1 ms» }")), "no provenance"),
                new Case(UNKNOWN_NAME, model(QUEUE.replace("slot }", "«invented» }")), "model X on mechanism M"),
                new Case(UNKNOWN_NAME, CARRIER + "model X for N.«Other» { " + QUEUE + " }", "no mechanism 'Other'"),
                new Case(
                        UNKNOWN_NAME,
                        "carrier E : SwitchedEthernet { element a { } mechanism «F» : Fifo at a { } }",
                        "the standard model needs"),
                new Case(
                        DUPLICATE_FACT,
                        model(QUEUE).replace("element a { }", "element a { «size» = 1 B @vendor }"),
                        "hides the regime's size"),
                new Case(UNCHECKED_MODEL, "model X for «N.M» { " + QUEUE + " }", "imports both"));
    }

    static Stream<Case> cases() {
        return Stream.of(syntax(), expressions(), blocks(), values(), requestsAndModels())
                .flatMap(Function.identity());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void marksTheFaultAloneAndSaysWhatToDo(Case fault) {
        String text = fault.card().replace("«", "").replace("»", "");
        List<Diagnostic> found = Fixtures.parse(text).diagnostics();
        String shown = found.stream().map(Diagnostic::render).collect(Collectors.joining("\n", "\n", ""));

        assertEquals(
                List.of(fault.code().id()), found.stream().map(Diagnostic::code).toList(), shown);
        Position place = found.get(0).position();
        assertEquals(
                fault.card(),
                text.substring(0, place.offset()) + "«" + place.text() + "»" + text.substring(place.end()),
                shown);
        assertTrue(found.get(0).message().contains(fault.message()), shown);
    }

    @Test
    void everyCodeIsTested() {
        Set<Code> tested =
                cases().map(Case::code).collect(Collectors.toCollection(() -> EnumSet.copyOf(TESTED_ELSEWHERE)));
        assertEquals(EnumSet.allOf(Code.class), tested);
    }

    @Test
    void everyCodeIsDocumented() {
        String page = Fixtures.read(Fixtures.ROOT.resolve("docs/diagnostics.md"));
        assertEquals(
                List.of(),
                Arrays.stream(Code.values())
                        .filter(code -> !page.contains("| `" + code.id() + "` |"))
                        .toList());
    }

    @Test
    void rendersTheLineAndAMarker() {
        assertEquals(
                """
                test.card:2:9: error: 'lead' needs a time, but 4 B is a size; its units are s, ms, us, ns [wrong-dimension]
                  \tlead = 4 B  spacing = 1 ms
                  \t       ^^^""",
                Fixtures.parse("client C {\r\n\tlead = 4 B  spacing = 1 ms\r\n}")
                        .diagnostics()
                        .get(0)
                        .render());
    }

    @Test
    void showsAFaultOfTheCarrierOnceForAllVariantsAndRequests() {
        Loaded loaded = Fixtures.parse(Fixtures.fronthaul().replace("= 125 us", "= 125 B"));
        assertEquals(1, loaded.diagnostics().size());
        assertEquals(List.of(), loaded.requests());
    }
}
