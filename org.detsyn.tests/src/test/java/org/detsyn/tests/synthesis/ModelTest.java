package org.detsyn.tests.synthesis;

import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.detsyn.tests.Run;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model has no authority: the oracle refuses each way of making one optimistic. */
class ModelTest {
    @TempDir
    static Path shared;

    private static String card;
    private static String standard;

    @TempDir
    Path folder;

    @BeforeAll
    static void synthesizeWithTheLibrary() throws IOException {
        card = Run.detsyn("init", "TdmPon")
                .out()
                .replace("20 kB .. 40 kB", "20 kB .. 24 kB")
                .replace("1 .. 8", "1 .. 16");
        standard = Files.readString(Synthesized.ofText(card, shared).folder().resolve("model.card"));
    }

    @Test
    void importingTheSavedModelRepeatsTheContract() throws IOException {
        Files.writeString(folder.resolve("model.card"), standard);

        var again = Synthesized.ofText("import \"model.card\"\n" + card, folder);

        assertEquals(Files.readString(shared.resolve("out/contract.json")), Files.readString(again.contractFile()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "form          | window",
                "arrival       | size",
                "period        | spacing / 2",
                "grantOverhead | 0 * edgeLoss",
                "blockParity   | 0 * parity",
                "most          | 0 * joinWait / lineRate",
                "occupancy     | coded / lineRate / spacing / 100",
                "latest        | earliest"
            })
    void anOptimisticModelGivesNoContract(String fact, String optimistic) throws IOException {
        String model = standard.replaceFirst("(?m)^( *" + fact + " *= ).*?( *\\}?)$", "$1" + optimistic + "$2");
        assertNotEquals(standard, model);

        var result = Synthesized.ofText(card + model, folder);

        assertEquals(1, result.status());
        assertContains(result.reason("Fixed"), "the oracle refutes the model");
        assertFalse(Files.exists(result.folder()));
    }

    @Test
    void aPessimisticModelIsSoundAndSoIsKept() throws IOException {
        var result =
                Synthesized.ofText(card + standard.replaceFirst("(?m)^( *arrival *= )", "$1 size / 10 + "), folder);

        assertEquals(0, result.status());
        assertTrue(result.candidate("Fixed").get("efficiency").asDouble() < 0.91);
    }

    @Test
    void aCarrierWithNoOracleIsUnverified() throws IOException {
        var result = Synthesized.ofText(Run.detsyn("init", "custom").out(), folder);

        // Two frames may pass, so each must carry 300 B and the header: four slots.
        assertEquals(384, result.firstVariant().at("/points/0/grantBytes").asInt());
        assertFalse(result.json().get("verified").asBoolean());
        assertFalse(result.contract().verified());
        assertContains(Run.detsyn("verify", result.contractFile()).out(), "unverified");
    }

    @Test
    void anExternalFactThatIsNeededIsNamed() throws IOException {
        var result = Synthesized.ofText(Run.detsyn("init", "custom").out().replace("= 96 B", "= external"), folder);

        assertEquals(1, result.status());
        assertContains(result.reason("Assigned"), "it needs slotPayload");
    }

    @Test
    void theOracleAloneCanAdmitAMechanismBeyondTheKernel() throws IOException {
        String reactive = card.replaceFirst(
                "(?s)mechanism Fixed.*?\\}",
                "mechanism Polled : ReportedAllocation at onu { serviceInterval = 125 us @assumed }");

        var result = Synthesized.ofText(reactive, folder, "Video.latency=2ms");

        assertEquals(0, result.status());
        assertContains(result.reason("Polled"), "by measurement alone");
        assertEquals(0, Run.detsyn("verify", result.contractFile()).status());
    }
}
