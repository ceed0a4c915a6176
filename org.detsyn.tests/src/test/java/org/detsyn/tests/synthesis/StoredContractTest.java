package org.detsyn.tests.synthesis;

import static org.detsyn.tests.Synthesized.BRIDGE;
import static org.detsyn.tests.Synthesized.FRONTHAUL;
import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.detsyn.synthesis.internal.Digest;
import org.detsyn.synthesis.internal.Json;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.ContractJson;
import org.detsyn.tests.Run;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredContractTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"bridge.card", "fronthaul/request.card", "changeover.card", "chain/request.card"})
    void followsTheSchemaReadsBackAndVerifies(String example) throws IOException {
        var result = Synthesized.example(Run.EXAMPLES.resolve(example));
        String text = Files.readString(result.contractFile());
        var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Run.ROOT.resolve("docs/contract.schema.json")));

        assertEquals(List.of(), schema.validate(text, InputFormat.JSON));
        assertEquals(text, ContractJson.write(result.contract()));
        Run verify = Run.detsyn("verify", result.contractFile());
        assertEquals(0, verify.status(), verify.out() + verify.err());
    }

    @Test
    void theSameInputsGiveTheSameBytesWhereverTheyLie() throws IOException {
        var again = Synthesized.ofText(Files.readString(BRIDGE), folder);

        assertEquals(
                Files.readString(Synthesized.example(BRIDGE).contractFile()), Files.readString(again.contractFile()));
    }

    @Test
    void theClientsStateStaysOutOfTheBoundary() {
        Contract contract = Synthesized.example(FRONTHAUL).contract();

        assertEquals("prbs", contract.states().get(0).inputs().get(0).name());
        assertFalse(contract.boundaries().toString().contains("prbs"));
    }

    @Test
    void everyCommandRefusesADamagedContractWithTheReason() throws IOException {
        String text = Files.readString(Synthesized.example(BRIDGE).contractFile());
        Map<String, String> damaged = Map.of(
                "truncated", text.substring(0, text.length() / 2),
                "edited", text.replace("1700 us", "1600 us"),
                "newer format", text.replace("\"formatVersion\": 1", "\"formatVersion\": 2"),
                "not a contract", "");
        for (var damage : damaged.entrySet()) {
            Path file = Files.writeString(folder.resolve("contract.json"), damage.getValue());
            for (Run run : List.of(
                    Run.detsyn("verify", file),
                    Run.detsyn("generate", file),
                    Run.detsyn("export", file, "--format", "detnet"))) {
                assertEquals(2, run.status());
                assertContains(run.err(), damage.getKey());
            }
        }
    }

    @Test
    void otherLineEndsAreNoEdit() throws IOException {
        String text = Files.readString(Synthesized.example(BRIDGE).contractFile());

        assertEquals(
                Synthesized.example(BRIDGE).contract(),
                ContractJson.read(
                        Files.writeString(folder.resolve("contract.json"), "\uFEFF" + text.replace("\n", "\r\n"))));
    }

    /** Anyone can recompute the checksum, so {@code verify} must not rest on it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/guarantee/offsets/heavier       | value       | -100 us",
                "/guarantee/offsets/lighter       | value       | -100 us",
                "/guarantee/envelope/0            | high        | 8000 m",
                "/guarantee/envelope/1            | high        | 2",
                "/guarantee/services/0            | latency     | 90 us",
                "/guarantee/services/0/steps/7    | grant       | 20000 B",
                "/guarantee/services/0/steps/7/controls | assuredRate | 300000000 B s^-1"
            })
    void verifyFindsAFalseClaimBehindAGoodChecksum(String place, String field, String value) throws IOException {
        var tree = (ObjectNode) new ObjectMapper()
                .readTree(Synthesized.example(FRONTHAUL).contractFile().toFile());
        ((ArrayNode) tree.at("/boundaries/0/variants")).remove(1);
        ((ObjectNode) tree.at("/boundaries/0/variants/0" + place)).put(field, value);
        tree.remove("checksum");
        tree.put("checksum", Digest.of(Json.canonical(tree)));

        Run run = Run.detsyn("verify", Files.writeString(folder.resolve("contract.json"), Json.pretty(tree)));

        assertEquals(1, run.status(), run.err());
        assertContains(run.out(), "BREACH");
    }

    @Test
    void aFailedRunLeavesEarlierOutputAlone() throws IOException {
        var first = Synthesized.of(BRIDGE, folder);
        String before = Files.readString(first.contractFile());

        assertEquals(1, Synthesized.of(BRIDGE, folder, "upf.processing=1s").status());

        assertEquals(before, Files.readString(first.contractFile()));
    }
}
