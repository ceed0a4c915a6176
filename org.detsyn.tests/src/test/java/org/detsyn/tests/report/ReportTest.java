package org.detsyn.tests.report;

import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.generator.internal.report.Report;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Oracle;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.study.Studies;
import org.detsyn.tests.Run;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final Path MARKUP = Path.of("src/test/resources/report/markup.card");

    private static String read(Synthesized run, String file) throws IOException {
        return Files.readString(run.folder().resolve(file));
    }

    /** Without the scripts that every report has. */
    private static String body(String page) {
        return page.substring(page.indexOf("<main>"), page.lastIndexOf("</main>"));
    }

    private static String body(Path card) throws IOException {
        return body(read(Synthesized.example(card), Report.PAGE));
    }

    private static String bodyWith(Path card, Oracle oracle) {
        Contract contract = Synthesized.example(card).contract();
        return body(Report.files(contract, Studies.of(contract, oracle)).get(Report.PAGE));
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String sections(String body) {
        return String.join(" ", all("(?<=<section id=\")[^\"]+", body));
    }

    @Test
    void aDynamicContractHasEverySectionAfterItsVerdict() throws IOException {
        String body = body(Synthesized.FRONTHAUL);
        assertContains(body.substring(0, body.indexOf("<section")), "A verified dynamic contract");
        assertEquals(
                "mechanisms terms assumptions points beat changes safe-set efficiency grants envelope robustness facts",
                sections(body));
        assertEquals(2, all("<b>3\\.[4-9]\\d? times</b>", body).size());
        for (String sheet : all("(?<=href=\")data/[^\"]+", body)) {
            assertTrue(
                    read(Synthesized.example(Synthesized.FRONTHAUL), sheet)
                                    .lines()
                                    .count()
                            > 1,
                    sheet);
        }
    }

    @Test
    void aStaticContractSaysWhatItRefusesAndWhatIsLeftOut() throws IOException {
        String body = body(Synthesized.BRIDGE);
        assertEquals("mechanisms terms assumptions points beat efficiency robustness facts", sections(body));
        assertContains(body, "It refuses D and X.");
        assertContains(body, "<b>Through a change:</b> a static contract has no changes.");
    }

    @Test
    void anUnverifiedContractSaysSoAtTheTop() throws IOException {
        String body = body(Run.EXAMPLES.resolve("docsis/modelled.card"));
        assertContains(body.substring(0, body.indexOf("</header>")), "An unverified static contract");
        assertContains(body, "Nothing was measured");
        assertFalse(sections(body).contains("beat"));
    }

    @Test
    void eachHopHasItsBacklog() throws IOException {
        String body = body(Run.EXAMPLES.resolve("ethernet/request.card"));
        assertEquals(List.of("cell", "hall", "core", "cell", "hall", "core"), all("(?<=Backlog at )\\w+", body));
    }

    @Test
    void aCardsMarkupAndFormulasStayText() throws IOException {
        String body = body(MARKUP);
        assertContains(body, "&lt;/script&gt;&lt;script&gt;alert(&#39;source&#39;)&lt;/script&gt;");
        assertEquals(List.of(), all("<script>|<img|<iframe|<!--|</style|\" on\\w+=", body));
        assertEquals(all("<script ", body).size(), all("</script", body).size());
        String facts = read(Synthesized.example(MARKUP), "data/facts.csv");
        assertContains(facts, ",\"'=1+1, \"\"quoted\"\"");
        assertContains(facts, ",'-->]]>");
    }

    @Test
    void aStoredContractGivesTheSameBytesOnAnyNumberOfThreads() throws IOException {
        Synthesized first = Synthesized.example(MARKUP);
        for (var file : Report.files(first.contract(), Studies.of(first.contract(), Oracle.builtIn(1)))
                .entrySet()) {
            assertEquals(read(first, file.getKey()), file.getValue(), file.getKey());
        }
    }

    @Test
    void aStudyThatTheOracleCannotRunIsReportedInItsSection() {
        String body = bodyWith(MARKUP, new AlteredOracle(scenario -> {
            if (scenario.epochs().size() > 1) {
                throw new ScenarioException("spacing", "is <too> long");
            }
            return scenario;
        }));
        String changes = body.substring(body.indexOf("id=\"changes\""), body.indexOf("id=\"safe-set\""));
        assertContains(changes, "the oracle cannot run it: &#39;spacing&#39; is &lt;too&gt; long");
        assertFalse(changes.contains("<figure"));
        assertContains(body, "not run</span>");
        assertContains(body, "Clock drift");
    }

    @Test
    void aBreachWithinTheContractsConditionsIsPutAtTheTop() throws IOException {
        var jittery = new Scenario.Stress(BigFraction.of(10), BigFraction.ZERO);
        String body = bodyWith(MARKUP, new AlteredOracle(scenario -> scenario.withStress(jittery)));
        assertContains(body.substring(0, body.indexOf("</header>")), "Do not sign");
        assertFalse(body(MARKUP).contains("Do not sign"));
    }

    /** The built-in oracle, measuring another scenario than the one asked for. */
    private record AlteredOracle(UnaryOperator<Scenario> alter) implements Oracle {
        private static final Oracle REAL = Oracle.builtIn();

        @Override
        public String name() {
            return REAL.name();
        }

        @Override
        public boolean supports(Deployment deployment) {
            return REAL.supports(deployment);
        }

        @Override
        public Measurement measure(Scenario scenario) {
            return REAL.measure(alter.apply(scenario));
        }

        @Override
        public boolean sustains(Scenario scenario) {
            return REAL.sustains(scenario);
        }

        @Override
        public BigFraction throughput(Scenario scenario) {
            return REAL.throughput(scenario);
        }

        @Override
        public void close() {}
    }
}
