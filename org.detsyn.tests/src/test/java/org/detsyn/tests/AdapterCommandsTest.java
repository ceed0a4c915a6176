package org.detsyn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.ContractJson;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.contract.Variant;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** generate, simulate and export, on contracts that synthesize has just written. */
class AdapterCommandsTest {
    @TempDir
    static Path folder;

    private static Path fronthaul;
    private static Path bridge;

    @BeforeAll
    static void synthesize() {
        fronthaul = contractOf("fronthaul/request.card");
        bridge = contractOf("bridge.card");
    }

    @Test
    void aThousandChangesAtTheLeastSpacingBreachNothing() throws IOException {
        JsonNode runs = simulated(0, fronthaul).get("runs");
        assertEquals(2, runs.size());
        for (JsonNode run : runs) {
            assertEquals(List.of("ACKNOWLEDGED"), run.findValuesAsText("verdict"));
            assertEquals(
                    List.of(1000, 0, 0),
                    Stream.of("changes", "breaches", "drops")
                            .map(name -> run.get(name).intValue())
                            .toList());
            assertTrue(run.get("worstLatencyUs").doubleValue() > 90
                    && run.get("worstLatencyUs").doubleValue() <= 100);
        }
    }

    @Test
    void underFaultsOnlyWhatWasNotPromisedIsBreached() throws IOException {
        JsonNode run = simulated(
                        0,
                        fronthaul,
                        "--variant=Pon25",
                        "--changes=2500",
                        "--loss=0.2",
                        "--duplication=0.1",
                        "--reordering=0.2",
                        "--late=0.01",
                        "--restarts=2")
                .at("/runs/0");
        assertTrue(run.get("breaches").intValue() > 0);
        assertEquals(2, run.at("/events/RESTORED").intValue());
        JsonNode acknowledged = run.at("/verdicts/0");
        assertEquals("ACKNOWLEDGED", acknowledged.get("verdict").textValue());
        assertTrue(acknowledged.get("changes").intValue() > 1500);
        assertEquals(0, acknowledged.get("breaches").intValue());
    }

    @Test
    void aChainHoldsUntilItsSecondCarrierIgnoresItsOffsets() throws IOException {
        Contract chain = ContractJson.read(contractOf("chain/request.card"));
        Contract.EndToEnd whole = chain.endToEnd().get(0);
        assertFalse(worstLatency(0, chain).exceeds(whole.bound()));
        // Applied at the onset, an increase comes too late; applied soon after it is heard, a decrease comes too early.
        assertTrue(worstLatency(1, withSecondApplyingAt(Time.ZERO, chain)).exceeds(whole.bound()));
        assertTrue(worstLatency(1, withSecondApplyingAt(Time.ofMicros(-3000), chain))
                .exceeds(whole.deadline().orElseThrow()));
    }

    @Test
    void aStaticContractRunsEachAdmittedRegime() throws IOException {
        assertEquals(List.of("A", "B", "C", "E", "F"), simulated(0, bridge).findValuesAsText("regime"));
    }

    @Test
    void generatingAgainKeepsTheUsersOwnCode() throws IOException {
        Path out = folder.resolve("project");
        assertEquals(
                0,
                Run.detsyn("generate", bridge, "--out", out, "--package", "com.example")
                        .status());
        Path own = Files.writeString(out.resolve("carrier/src/main/java/com/example/carrier/Mine.java"), "mine");
        assertEquals(
                0,
                Run.detsyn("generate", fronthaul, "--out", out, "--package", "com.example")
                        .status());
        assertEquals("mine", Files.readString(own));

        Path edited = Files.writeString(own.resolveSibling("CarrierAdapter.java"), "edited");
        assertEquals(
                2,
                Run.detsyn("generate", bridge, "--out", out, "--package", "com.example")
                        .status());
        assertEquals("edited", Files.readString(edited));
    }

    @Test
    void anExportGoesToStandardOutputAndItsNotesToStandardError() throws IOException {
        Run run = Run.detsyn("export", fronthaul, "--format", "tcont");
        assertTrue(new ObjectMapper()
                        .readTree(run.out())
                        .findValue("fixed-bandwidth")
                        .asLong()
                > 46_400L * 8 * 28_000);
        assertTrue(run.err().contains("variant Pon25") && run.err().contains("every 31.25 us"), run.err());
    }

    @Test
    void aGateListIsOnlyForGrantsThatAreWindows() throws IOException {
        assertEquals(2, Run.detsyn("export", fronthaul, "--format", "gate-list").status());
        JsonNode ports = new ObjectMapper()
                .readTree(Run.detsyn("export", contractOf("chain/request.card"), "--format", "gate-list")
                        .out())
                .findValue("interface");
        assertEquals(List.of("a", "b"), ports.findValuesAsText("name"));
        for (JsonNode port : ports) {
            assertEquals(
                    31_250,
                    port.findValues("time-interval-value").stream()
                            .mapToInt(JsonNode::intValue)
                            .sum());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export --format=xml",
                "export --format=gate-list",
                "export --format=detnet --regime=D",
                "simulate --changes=0",
                "simulate --loss=5",
                "simulate --loss=NaN",
                "simulate --loss=0.1",
                "simulate --variant=Pon25",
                "generate --package=1"
            })
    void badOptionsAreExplained(String line) {
        Run run = Run.detsyn(
                Stream.concat(Stream.of(line.split(" ")), Stream.of(bridge)).toArray());
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().startsWith("error: "), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"export --format=detnet", "simulate", "generate"})
    void anEditedContractIsRefused(String line) throws IOException {
        Path edited = Files.writeString(
                folder.resolve("edited.json"), Files.readString(bridge).replace("Bridge", "Other"));
        Run run = Run.detsyn(
                Stream.concat(Stream.of(line.split(" ")), Stream.of(edited)).toArray());
        assertEquals(2, run.status());
        assertTrue(run.err().contains("edited"), run.err());
    }

    private static Time worstLatency(int status, Contract contract) throws IOException {
        Path file = Files.writeString(folder.resolve("chain.json"), ContractJson.write(contract));
        return Quantities.parseTime(
                simulated(status, file, "--changes=200", "--variant=Pon25")
                                .at("/runs/0/worstLatencyUs")
                                .doubleValue() + " us");
    }

    private static Contract withSecondApplyingAt(Time offset, Contract chain) {
        Boundary boundary = chain.boundaries().get(1);
        Offsets.Offset both = new Offsets.Offset(offset, true, Optional.empty());
        List<Variant> variants = new ArrayList<>();
        for (Variant variant : boundary.variants()) {
            Guarantee was = variant.guarantee();
            Guarantee now = new Guarantee(
                    was.mechanism(),
                    was.ports(),
                    was.services(),
                    Optional.of(new Offsets(both, both)),
                    was.envelope(),
                    was.clockError(),
                    was.oracle());
            variants.add(new Variant(variant.name(), variant.facts(), variant.candidates(), now));
        }
        Boundary careless = new Boundary(
                boundary.declaration(),
                boundary.carrier(),
                variants,
                boundary.findings(),
                boundary.relay(),
                boundary.card());
        return new Contract(
                chain.request(), List.of(chain.boundaries().get(0), careless), chain.endToEnd(), chain.states());
    }

    private static JsonNode simulated(int status, Path contract, String... options) throws IOException {
        Run run = Run.detsyn(Stream.concat(Stream.of("simulate", contract, "--json"), Stream.of(options))
                .toArray());
        assertEquals(status, run.status(), run.out() + run.err());
        return new ObjectMapper().readTree(run.out());
    }

    private static Path contractOf(String example) {
        return Synthesized.example(Run.EXAMPLES.resolve(example)).contractFile();
    }
}
