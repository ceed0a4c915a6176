package org.detsyn.tests;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundCommandTest {
    /** Exact bounds; the bridge rows are the table of Christodoulopoulos and Selentis-Boulntadakis. */
    private static final Path VECTORS = Path.of("src/test/resources/bound/slotted.csv");

    private static final String HEADER = "name,size,gaps,jitter,grant,period\n";
    private static final String PLAIN = HEADER + "Zürich,500 B,\"[1900.5 us, repeat(2, 1.9 ms)]\",0.5 us,277 B,1 ms\n";

    @TempDir
    private Path folder;

    @Test
    void givesEveryKnownAnswerExactly() throws IOException {
        JsonNode answers = json(Run.detsyn("bound", "--table", VECTORS, "--json"));
        List<CSVRecord> rows;
        try (var reader = Files.newBufferedReader(VECTORS)) {
            rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords();
        }
        assertEquals(rows.size(), answers.size());
        for (int i = 0; i < rows.size(); i++) {
            CSVRecord row = rows.get(i);
            JsonNode answer = answers.get(i);
            assertEquals(row.get("name"), answer.get("name").asText());
            assertEquals(
                    !row.get("edge_us").equals("unstable"), answer.get("stable").asBoolean());
            for (String form : List.of("edge", "window", "gated")) {
                assertEquals(
                        row.get(form + "_us").replace("unstable", ""),
                        answer.at("/exact/" + form + "Us").asText(),
                        row.get("name"));
            }
        }
    }

    @Test
    void answersOneCaseFromOptions() throws IOException {
        JsonNode answer = json(bridge("500 B", "--json")).get(0);
        assertEquals("2400.0", answer.get("edgeUs").asText());
        assertEquals(4, answer.get("worstArrival").asInt());
        assertFalse(answer.has("windowUs"));
        assertEquals(1400, answer.at("/forms/edge/spreadUs").asInt());
        assertEquals("""
                queue: stable, a load of 2.1053 Mb/s on 2.216 Mb/s granted
                  form          delay      backlog       spread  departing jitter  worst arrival
                  edge         2.4 ms        723 B       1.4 ms            2.4 ms  4 after arrival 0
                """, bridge("500 B").out());
        assertTrue(bridge("600 B").out().contains("a grant of 316 B would be stable"));
    }

    @Test
    void refusesBadOptions() {
        assertRefused(bridge("500"), "--size: '500' has no unit");
        assertRefused(bridge("5 ms"), "but a size is needed");
        assertRefused(bridge("1,500 B"), "ambiguous");
        assertRefused(bridge("[]"), "the list is empty");
        assertRefused(bridge("-5 B"), "above zero");
        assertRefused(bridge("[1 B, 2 B]"), "not a list");
        assertRefused(bridge("(1 B) .. (2 B)"), "range");
        assertRefused(bridge("(1 B) } carrier B { x = 1"), "--size: ");
        assertRefused(bridge("repeat(1000000000, 1 B)"), "--size: ");
        assertRefused(bridge("500 B", "--line-rate", "1 gb/s"), "Gb/s");
        assertRefused(bridge("500 B", "--line-rate", "1 Mb/s"), "longer than the period");
        assertRefused(bridge("500 B", "--table", VECTORS.toString()), "leave out --size");
        assertRefused(Run.detsyn("bound", "--size", "1 B"), "--gaps, --grant, --period");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsAnyEncoding(String charset) throws IOException {
        String text = PLAIN.replace(" us", "\u00a0µs").replace("\n", "\r\n");
        assertEquals(table(PLAIN, UTF_8), table(text, Charset.forName(charset)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name;Size;Gaps;Jitter;Grant;Period\nZürich;500 B;[1900,5 us, repeat(2, 1,9 ms)];0,5 us;277 B;1 ms",
                "sep=;\nname;size (B);gaps [ms];jitter_us;grant in B;period (ms)\nZürich;500;\"[1,9005; repeat(2; 1,9)]\";0,5;277;1;;",
                "NAME,SIZE (B),GAPS,JITTER (US),GRANT\uff08B\uff09,PERIOD (MS)\nZürich,500,\"1900.5 us, repeat(2, 1.9 ms)\",0.5,277,1",
                "name\tsize\tgaps\tjitter\tgrant\tperiod\nZürich\t0,5 kB\t[1900,5 us, repeat(2,1,9 ms)]\t500 ns\t277 B\t1 ms\n",
                """
                "Uplink" cases, 2

                 PERIOD , size class,Grant,JITTER,gap,"size
                (B)",name
                ,,,,,,
                # note
                1 ms,big,277 B, 1 us / 2, \u201c[1900.5 us, 1.9 ms, 1.9 ms]\u201d,500,Zürich

                """
            })
    void readsWhatSpreadsheetsAndPeopleWrite(String text) throws IOException {
        assertEquals(table(PLAIN, UTF_8), table(text, UTF_16));
    }

    static Stream<Arguments> badTables() {
        String semicolons = HEADER.replace(',', ';');
        return Stream.of(
                Arguments.of("", "no column named size"),
                Arguments.of(HEADER, "no rows"),
                Arguments.of("size,gaps,grant\n", "no column named period"),
                Arguments.of("size,Size (B),gaps,grant,period\n", "2 columns hold the size"),
                Arguments.of("size (ms),gaps,grant,period\n", ":1: column size"),
                Arguments.of(HEADER + "\na,500,1 ms,0,277 B,1 ms", ":3: size: '500' has no unit"),
                Arguments.of(HEADER + "a,1,500 B,1 ms,0,277 B,1 ms", "7 cells and the header 6"),
                Arguments.of("size (B),gaps (us),grant (B),period (us),note\n1,500,4000,277,1000,", "6 cells"),
                Arguments.of(HEADER + "a,500 B,\"[1 ms,0,277 B,1 ms", ":2: a quote is not closed"),
                Arguments.of(HEADER + "a,500 B,,0,277 B,1 ms", "no gaps"),
                Arguments.of(HEADER + "a,500 B,0 us,0,277 B,1 ms", ":2: the gaps add up to zero"),
                Arguments.of("size,gaps,grant,period,jitter\n1 B,1 s,1 B,1 s", "ends before its jitter"),
                Arguments.of(semicolons + "a;1,500 B;1 ms;0;277 B;1 ms", "ambiguous"),
                Arguments.of(semicolons + "a;500 B;1.900 us;0,5 us;277 B;1 ms", "'1.900' is ambiguous"),
                Arguments.of(HEADER.replace(',', '\t') + "a\t500 B\t1,900 us\t0\t277 B\t1 ms", "'1,900' is ambiguous"),
                Arguments.of("size;gaps (ms);grant;period\n500 B;[10,20];277 B;1 ms", "ambiguous"));
    }

    @ParameterizedTest
    @MethodSource("badTables")
    void refusesWhatItCouldMisread(String text, String message) throws IOException {
        assertRefused(table(text, UTF_8), message);
    }

    @Test
    void saysWhenItAssumesNoJitter() throws IOException {
        Run run = table("size,gaps,jiter,grant,period\n1 B,1 s,1 ms,1 B,1 s", UTF_8);
        assertEquals("row 1", json(run).at("/0/name").asText());
        assertTrue(run.err().contains("no column named jitter"), run.err());
    }

    private static Run bridge(String size, String... more) {
        Stream<String> given =
                Stream.of("bound", "--size=" + size, "--gaps", "1900us", "--grant", "277 B", "--period", "1 ms");
        return Run.detsyn(Stream.concat(given, Stream.of(more)).toArray());
    }

    private Run table(String text, Charset charset) throws IOException {
        return Run.detsyn(
                "bound", "--table", Files.writeString(folder.resolve("my cases.csv"), text, charset), "--json");
    }

    private static JsonNode json(Run run) throws IOException {
        assertEquals(0, run.status(), run.err());
        return new ObjectMapper().readTree(run.out());
    }

    private static void assertRefused(Run run, String message) {
        assertEquals(2, run.status(), run.out());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message), run.err());
    }
}
