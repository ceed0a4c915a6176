package org.detsyn.generator.internal.adapters;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.detsyn.generator.internal.Contracts;
import org.detsyn.generator.internal.runtime.carrier.Offer;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptersTest {
    private static final String AWKWARD =
            "*/ class Broken { \"quoted\" \\u000a \\u002a\\u002f \\ {@code <b> & \"\"\" \n\r\t 名前 😀 -->";

    @TempDir
    Path folder;

    @Test
    void keywordsAndAwkwardTextCompileWithoutWarning() throws Exception {
        compile(Contracts.chain(Contracts.named("class", "int", "variant", "wait", AWKWARD)));
    }

    @Test
    void nonAsciiNamesCompileAndKeepTheirCardName() throws Exception {
        Contract contract = Contracts.named("上り\"\\u000a*/", "größe", "Fraction", "débit", AWKWARD);
        compile(contract);
        try (CompiledAdapters compiled = new CompiledAdapters(contract)) {
            Object regime =
                    compiled.type(compiled.projects().get(0), "protocol.Regime").getEnumConstants()[0];
            assertEquals(
                    "上り\"\\u000a*/", regime.getClass().getMethod("cardName").invoke(regime));
        }
    }

    @Test
    void aStaticUnverifiedContractCompilesAndSaysSo() throws Exception {
        Map<String, String> files = compile(Contracts.fixed(AWKWARD));
        for (String name : List.of("README.md", "ContractTerms.java", "ClientAdapter.java", "CarrierAdapter.java")) {
            assertTrue(textOf(files, name).contains("This contract is unverified"), name);
        }
        assertFalse(textOf(files, "ClientAdapter.java").contains("announce("));
    }

    @Test
    void everySizeGetsTheContractsGrant() throws Exception {
        Contract contract = Contracts.dynamic();
        try (CompiledAdapters compiled = new CompiledAdapters(contract)) {
            Project project = compiled.projects().get(0);
            Class<?> variants = compiled.type(project, "protocol.Variant");
            Method offerOf = compiled.type(project, "carrier.CarrierAdapter").getMethod("offer", variants);
            for (int i = 0; i < 2; i++) {
                Offer<?> offer = (Offer<?>) offerOf.invoke(null, variants.getEnumConstants()[i]);
                long size = 13_400;
                for (Step step : project.boundary()
                        .variants()
                        .get(i)
                        .guarantee()
                        .services()
                        .get(0)
                        .steps()) {
                    for (; size <= step.largestSize().bytes().longValueExact(); size++) {
                        assertEquals(
                                step.grant().bytes().toString(),
                                offer.steps()
                                        .get(offer.steps().stepFor(0, size))
                                        .grant()
                                        .toString());
                    }
                }
                assertEquals(46_401, size);
                assertEquals(new Offer.Timing(-266_667, 33_334, 100, 1e6 * 31_250), offer.timing());
            }
        }
    }

    @Test
    void neitherSideHoldsTheOthersSecrets() {
        Map<String, String> files = Adapters.generate(Contracts.dynamic(), Optional.empty());
        assertEquals(Set.of("client"), foldersHolding(files, "prbs"));
        assertEquals(Set.of("carrier"), foldersHolding(files, "carrierSecret"));
        assertEquals(Set.of("carrier"), foldersHolding(files, "266_667"));
        assertEquals(Set.of(), foldersHolding(files, "org.detsyn"));
        assertEquals(Set.of(), foldersHolding(files, "jspecify"));
    }

    @Test
    void everyCommonSourceIsCopied() throws IOException {
        for (Part part : Part.values()) {
            Path sources = Path.of("src/main/java", Adapters.RUNTIME_PACKAGE.replace('.', '/'), part.folder());
            try (Stream<Path> files = Files.list(sources)) {
                assertEquals(
                        files.map(file -> file.getFileName().toString().replace(".java", ""))
                                .collect(Collectors.toSet()),
                        Set.copyOf(part.copied()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a..b", "com.class", "../up", "java.util", "1st", "é", "a.b."})
    void refusesAPackageThatJavaWouldNot(String name) {
        assertThrows(BadInputException.class, () -> Adapters.generate(Contracts.fixed(""), Optional.of(name)));
    }

    @Test
    void namesThatDifferOnlyInCaseOrAccentsStayDistinct() {
        assertEquals(
                List.of("E", "E_2", "E_3", "FBA_QUAD", "X_"),
                List.copyOf(
                        Names.constants(List.of("e", "E", "é", "FbaQuad", "_")).values()));
    }

    private static Set<String> foldersHolding(Map<String, String> files, String text) {
        return files.entrySet().stream()
                .filter(file -> file.getValue().contains(text))
                .map(file -> file.getKey().replaceAll("/.*", ""))
                .collect(Collectors.toSet());
    }

    private static String textOf(Map<String, String> files, String name) {
        return files.entrySet().stream()
                .filter(file -> file.getKey().endsWith(name))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    /** Compiles every source, tests included, and parses every POM. */
    private Map<String, String> compile(Contract contract) throws Exception {
        Map<String, String> files = Adapters.generate(contract, Optional.empty());
        List<String> arguments = new ArrayList<>(
                List.of("-Xlint:all,-path", "-Xdoclint:syntax,html", "-Werror", "-proc:none", "-encoding", "US-ASCII"));
        arguments.addAll(List.of("-d", folder.resolve("classes").toString()));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue(), US_ASCII);
            if (file.getKey().endsWith(".java")) {
                arguments.add(path.toString());
            } else if (file.getKey().endsWith(".xml")) {
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(file.getValue().getBytes(UTF_8)));
            }
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new)),
                () -> log.toString(UTF_8));
        return files;
    }
}
