package org.detsyn.tests.llm;

import static org.detsyn.tests.Texts.assertContains;
import static org.detsyn.tests.llm.ScriptedLlm.accepts;
import static org.detsyn.tests.llm.ScriptedLlm.call;
import static org.detsyn.tests.llm.ScriptedLlm.calls;
import static org.detsyn.tests.llm.ScriptedLlm.says;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.llm.internal.endpoint.JsonText;
import org.detsyn.tests.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands review, draft and evaluate, over HTTP. */
class CommandsTest {
    private static final String DATASHEET = "The “Café” link adds 35 µs.\nIts queue holds 64 kB.\n";
    private static final String DRAFT = """
            carrier Café {
              element near { buffer = 64 kB @vendor("holds 64 kB") }
              link line    { delay = 35 us @vendor("adds 35 µs") }
              element far  { processing = 3 us @vendor("adds 3") }
            }
            """;

    @RegisterExtension
    final ScriptedLlm llm = new ScriptedLlm();

    @TempDir
    Path folder;

    private Run run(Object... words) {
        return Run.detsyn(Stream.concat(Stream.of(words), Stream.of("--transcript", transcript()))
                .toArray());
    }

    private Path transcript() {
        return folder.resolve("saved/transcript.json");
    }

    @Test
    void reviewsOfflineByDefault() {
        Run run = run("review", Run.EXAMPLES.resolve("fronthaul/request.card"));
        assertEquals(0, run.status());
        assertContains(run.err(), "pon.card:", "warning: the margin is 5 %", "[margin-below-coding]");
        assertEquals(List.of(), llm.requests());
    }

    @ParameterizedTest
    @CsvSource({"request.card, reach, pon.card", "pon.card, reach, pon.card", "ran.card, jitter, ran.card"})
    void addsTheFindingsOfAnLlmOnTheFact(String file, String fact, String where) {
        llm.replies(
                calls(call("report_defect", "fact", "nothing", "message", "Wrong.")),
                calls(call("report_defect", "fact", fact, "message", "One way or round trip?"), call("finish_review")));
        Run run = run("review", Run.EXAMPLES.resolve("fronthaul").resolve(file), "--handler", "llm");
        assertEquals(0, run.status(), run::toString);
        assertTrue(
                Pattern.compile(where
                                + ":\\d+:\\d+: warning: the LLM reports: One way or round trip\\? \\[llm-finding]\n.*"
                                + fact)
                        .matcher(run.err())
                        .find(),
                run::err);
        assertContains(llm.told(1), "FAILED", fact);
        assertFalse(llm.requests().toString().matches("(?s).*(Schedule|prbs|layers).*"));
    }

    @Test
    void doesNotCallAnUnfinishedReviewComplete() {
        llm.replies(says("Looks fine."));
        Run run = run("review", Run.EXAMPLES.resolve("fronthaul/pon.card"), "--handler", "llm");
        assertEquals(3, run.status());
        assertContains(run.err(), "margin-below-coding", "the review is incomplete");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void draftsTheSameCardHoweverTheTextWasSaved(String charset) throws IOException {
        llm.replies(calls(call("submit_card", "card", DRAFT)));
        Run plain = run("draft", Files.writeString(folder.resolve("plain.txt"), DATASHEET.replaceAll("[“”]", "\"")));
        assertEquals(0, plain.status(), plain::toString);
        assertContains(plain.out(), "35 us", "@vendor(\"adds 35 µs\")", "processing = external");
        assertContains(plain.err(), "left external, far.processing", "3 turns");
        assertEquals(
                0,
                Run.detsyn("check", Files.writeString(folder.resolve("draft.card"), plain.out()))
                        .status());

        String typed = DATASHEET.strip().replace("\n", "\r\n").replace("35 ", "35\u00a0");
        Path saved = Files.writeString(folder.resolve("as saved.txt"), typed, Charset.forName(charset));
        assertEquals(plain.out(), run("draft", saved, "--replay", transcript()).out());
    }

    @Test
    void overwritesNoFileButATranscript() throws IOException {
        Path text = Files.writeString(folder.resolve("sheet.txt"), DATASHEET);
        Run run = Run.detsyn("draft", text, "--transcript", text);
        assertEquals(2, run.status());
        assertEquals(DATASHEET, Files.readString(text));
        assertEquals(List.of(), llm.requests());
    }

    @Test
    void scoresEachPropertyOverTheDraws() {
        ObjectNode defect = call("report_defect", "fact", "grantHeader", "message", "Headers are not free.");
        String slack = Models.CELL.replace("queue Uplink", "delay Slack { most = 3 * slot }\nqueue Uplink");
        llm.replies(
                calls(defect),
                accepts(Models.CELL),
                calls(call("state_delay", "delay", "11 ms")),
                accepts(slack),
                calls(call("state_delay", "delay", "1 ms")),
                calls(call("report_missing_fact", "fact", "Everything.")),
                calls(call("state_delay", "delay", "1 s")));
        Run run = run("evaluate", Models.BRIDGE, "--draws", 3, "--json");
        assertEquals(0, run.status(), run::toString);
        Map<String, Integer> scores = JsonText.parse(run.out()).orElseThrow().path("scores").properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        score -> score.getValue().path("passed").asInt()));
        assertEquals(
                Map.of(
                        "modelValid",
                        2,
                        "sameVerdicts",
                        1,
                        "sameSelection",
                        2,
                        "sameBound",
                        1,
                        "defectsFound",
                        1,
                        "nothingInvented",
                        2,
                        "directSound",
                        2,
                        "directUsable",
                        1),
                scores,
                run::out);
    }

    @Test
    void hidesTheCardsOwnModelFromTheDraws() {
        llm.replies(calls(call("report_missing_fact", "fact", "Everything.")));
        Run run = run("evaluate", Run.EXAMPLES.resolve("docsis/modelled.card"), "--draws", 1);
        assertContains(
                run.out().replaceAll(" +", " "),
                "Model valid 0/1",
                "Same bound 0/1",
                "Direct delay sound - no measurement");
        assertFalse(llm.requests().get(0).toString().contains("dataSymbols"));
    }
}
