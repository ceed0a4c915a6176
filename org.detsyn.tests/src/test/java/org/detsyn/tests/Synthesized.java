package org.detsyn.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.ContractJson;

/** One run of {@code synthesize --json}. */
public record Synthesized(int status, JsonNode json, Path folder) {
    public static final Path FRONTHAUL = Run.EXAMPLES.resolve("fronthaul/request.card");
    public static final Path BRIDGE = Run.EXAMPLES.resolve("bridge.card");

    private static final Map<Path, Synthesized> EXAMPLES = new ConcurrentHashMap<>();

    public static Synthesized of(Path card, Path folder, String... overrides) {
        Stream<String> settings = Stream.of(overrides).flatMap(override -> Stream.of("--set", override));
        Run run = Run.detsyn(Stream.concat(Stream.of("synthesize", card, "--json", "--out", folder), settings)
                .toArray());
        assertTrue(run.status() <= 1, run.err());
        try {
            return new Synthesized(run.status(), new ObjectMapper().readTree(run.out()), folder);
        } catch (IOException notJson) {
            throw new UncheckedIOException(notJson);
        }
    }

    /** An example as it is, synthesized once for all tests. Its folder is not to be changed. */
    public static Synthesized example(Path card) {
        return EXAMPLES.computeIfAbsent(card, unseen -> {
            try {
                return of(card, Files.createTempDirectory(Path.of("target"), "example"));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    /** Saves the text as a Card in the folder, and synthesizes it into {@code out} there. */
    public static Synthesized ofText(String card, Path folder, String... overrides) throws IOException {
        return of(Files.writeString(folder.resolve("request.card"), card), folder.resolve("out"), overrides);
    }

    public Path contractFile() {
        return folder.resolve("contract.json");
    }

    public Contract contract() {
        return ContractJson.read(contractFile());
    }

    public JsonNode firstVariant() {
        return json.get("variants").get(0);
    }

    public JsonNode candidate(String mechanism) {
        return find(firstVariant().get("candidates"), "mechanism", mechanism);
    }

    public String reason(String mechanism) {
        return candidate(mechanism).get("reason").asText();
    }

    public static JsonNode find(JsonNode list, String field, String value) {
        for (JsonNode item : list) {
            if (item.path(field).asText().equals(value)) {
                return item;
            }
        }
        throw new AssertionError("no " + field + " " + value + " in " + list);
    }
}
