package org.detsyn.synthesis.internal.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Formula;
import org.detsyn.synthesis.internal.Digest;
import org.detsyn.synthesis.internal.Json;

/** The stored form of a contract. {@code docs/contract.schema.json} describes it. */
public final class ContractJson {
    public static final int FORMAT_VERSION = 1;

    private static final long MAX_BYTES = 32 << 20;
    private static final String VERSION = "formatVersion";
    private static final String CHECKSUM = "checksum";
    private static final String VERIFIED = "verified";
    private static final String REMEDY = " Restore the file, or synthesize it again.";

    static final JsonMapper MAPPER = JsonMapper.builder()
            .addModules(new Jdk8Module(), ExactValues.module())
            .addMixIn(Formula.class, FormulaTags.class)
            .serializationInclusion(JsonInclude.Include.NON_ABSENT)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private ContractJson() {}

    public static String write(Contract contract) {
        ObjectNode content =
                MAPPER.createObjectNode().put(VERSION, FORMAT_VERSION).put(VERIFIED, contract.verified());
        content.setAll(MAPPER.<ObjectNode>valueToTree(contract));
        return Json.pretty(content.put(CHECKSUM, Digest.of(Json.canonical(content))));
    }

    /** Refuses, with the reason, a file that is missing, cut short, edited or of a newer format. */
    public static Contract read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file
                    + (Files.isDirectory(file)
                            ? " is a folder. Name the contract.json inside it."
                            : " does not exist. `detsyn synthesize` writes a contract.json."));
        }
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new BadInputException(
                        file + " is larger than a contract can be (" + (MAX_BYTES >> 20) + " MiB).");
            }
            return read(file.toString(), MAPPER.readTree(Files.readAllBytes(file)));
        } catch (JsonProcessingException malformed) {
            JsonLocation at = malformed.getLocation();
            throw new BadInputException(
                    file + (at == null ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr())
                            + ": this is not a whole contract: it is truncated, or is not JSON." + REMEDY,
                    malformed);
        } catch (IOException unreadable) {
            throw new BadInputException(file + " cannot be read as a contract: " + unreadable.getMessage(), unreadable);
        }
    }

    private static Contract read(String name, JsonNode tree) throws JsonProcessingException {
        if (!(tree instanceof ObjectNode content)
                || !tree.path(VERSION).isInt()
                || tree.get(VERSION).asInt() < 1) {
            throw new BadInputException(name + " is not a contract: it has no " + VERSION + "." + REMEDY);
        }
        if (content.get(VERSION).asInt() > FORMAT_VERSION) {
            throw new BadInputException(name + " has the newer format version " + content.get(VERSION)
                    + ", and this Detsyn reads up to " + FORMAT_VERSION + ". Upgrade Detsyn.");
        }
        JsonNode checksum = content.remove(CHECKSUM);
        if (checksum == null || !checksum.asText().equals(Digest.of(Json.canonical(content)))) {
            throw new BadInputException(name + " was edited after synthesis: its checksum does not match." + REMEDY);
        }
        content.remove(VERSION);
        content.remove(VERIFIED);
        try {
            return MAPPER.treeToValue(content, Contract.class);
        } catch (JsonMappingException wrong) {
            String path = wrong.getPath().stream()
                    .map(step ->
                            "/" + (step.getFieldName() == null ? String.valueOf(step.getIndex()) : step.getFieldName()))
                    .collect(Collectors.joining());
            throw new BadInputException(
                    name + ": " + path + " is missing or does not follow the contract's schema." + REMEDY, wrong);
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(name = "constant", value = Formula.Constant.class),
        @JsonSubTypes.Type(name = "variable", value = Formula.Variable.class),
        @JsonSubTypes.Type(name = "operation", value = Formula.Operation.class)
    })
    private interface FormulaTags {}
}
