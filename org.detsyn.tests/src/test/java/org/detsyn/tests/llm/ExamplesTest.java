package org.detsyn.tests.llm;

import static org.detsyn.tests.Texts.assertContains;
import static org.detsyn.tests.llm.HandlerTest.variants;
import static org.detsyn.tests.llm.ScriptedLlm.accepts;
import static org.detsyn.tests.llm.ScriptedLlm.call;
import static org.detsyn.tests.llm.ScriptedLlm.calls;
import static org.detsyn.tests.llm.ScriptedLlm.says;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.llm.internal.endpoint.JsonText;
import org.detsyn.tests.Run;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripted conversations on the larger examples. */
class ExamplesTest {
    private static final String CABLE_ORACLE = "detsyn.cableOracle";
    private static final Path CABLE = Run.EXAMPLES.resolve("docsis");

    @RegisterExtension
    final ScriptedLlm llm = new ScriptedLlm();

    @TempDir
    Path folder;

    private Run synthesize(Path card, String handler, Object... options) {
        return Run.detsyn(Stream.concat(
                        Stream.of("synthesize", card, "--json", "--handler", handler, "--out", folder.resolve(handler)),
                        Stream.of(options))
                .toArray());
    }

    private static String cableModel() throws IOException {
        return Files.readString(CABLE.resolve("model.card")).replaceFirst("import .*", "");
    }

    @Test
    void givesTheLibrarysFronthaulAndShowsNeitherStateNorLibraryModel() {
        Path card = Run.EXAMPLES.resolve("fronthaul/request.card");
        llm.replies(
                calls(call("order_mechanisms", "mechanisms", "ReactiveDba, FbaSingleFrame, FbaQuadFrame")),
                calls(call("look_up_fact", "fact", "nothing")),
                calls(call("declare_beyond_kernel", "reason", "The grants follow the queue.")),
                accepts(Models.pon("FbaSingleFrame")),
                accepts(Models.pon("FbaQuadFrame")));
        JsonNode drawn = variants(synthesize(card, "llm"));
        JsonNode library = Synthesized.example(card).json().path("variants");
        for (String field :
                List.of("selected", "points", "boundUs", "heavierOffsetUs", "lighterOffsetUs", "envelope")) {
            assertFalse(library.findValues(field).isEmpty());
            assertEquals(library.findValues(field), drawn.findValues(field), field);
        }
        for (String hidden :
                List.of("Schedule", "prbs", "layers", "What the DU knows", "StandardFixedAllocation", "edgeLoss")) {
            assertFalse(llm.requests().toString().contains(hidden), hidden);
        }
    }

    @Test
    void marksAKindlessCarrierUnverifiedWithoutItsOracle() throws IOException {
        llm.replies(accepts(cableModel()));
        Run run = synthesize(CABLE.resolve("request.card"), "llm");
        assertEquals(variants(synthesize(CABLE.resolve("modelled.card"), "library")), variants(run));
        assertFalse(JsonText.parse(run.out()).orElseThrow().path("verified").asBoolean(true));
    }

    @Test
    @EnabledIfSystemProperty(named = CABLE_ORACLE, matches = ".+")
    void verifiesAKindlessCarrierOnNs3AfterARepair() throws IOException {
        llm.replies(accepts(cableModel().replaceAll("(?m)^ *block.*$", "")), accepts(cableModel()));
        Run run = synthesize(
                CABLE.resolve("request.card"), "llm", "--oracle-command", "'" + System.getProperty(CABLE_ORACLE) + "'");
        assertTrue(JsonText.parse(run.out()).orElseThrow().path("verified").asBoolean(), run::toString);
        assertContains(llm.told(1), "the oracle refutes the model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ethernet/request.card", "changeover.card", "chain/request.card"})
    @EnabledIfSystemProperty(named = "detsyn.everyExample", matches = "true")
    void coversSeveralHopsEveryAttributeAndChains(String example) {
        Path card = Run.EXAMPLES.resolve(example);
        for (Leg leg : Cards.load(card).requests().get(0).legs()) {
            List<Mechanism> mechanisms = leg.carrier().variants().get(0).mechanisms();
            if (mechanisms.size() > 1) {
                llm.replies(calls(
                        call("order_mechanisms", "mechanisms", mechanisms.get(0).name())));
            }
            mechanisms.forEach(mechanism -> llm.replies(mechanism
                    .model()
                    .map(model -> accepts(model.textFor(leg.carrier().name(), mechanism.name())))
                    .orElseGet(() -> calls(call("declare_beyond_kernel", "reason", "The grants follow the queue.")))));
        }
        llm.replies(says("No preference."));
        assertEquals(
                variants(synthesize(card, "library")).findValues("points"),
                variants(synthesize(card, "llm")).findValues("points"));
    }
}
