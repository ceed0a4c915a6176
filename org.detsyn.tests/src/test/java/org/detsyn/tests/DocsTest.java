package org.detsyn.tests;

import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.detsyn.synthesis.internal.contract.ContractJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual shows is true. */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:|#)([^)#]+)");
    private static final Pattern STATUS = Pattern.compile("# exit status (\\d)");

    @TempDir
    Path folder;

    private record Block(String language, String file, String text) {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Run.ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCardsAreValidAndItsLinksLeadSomewhere(Path page) throws IOException {
        for (Path card : saveCards(page)) {
            Run check = Run.detsyn("check", card);
            assertEquals(0, check.status(), check.err());
        }
        LINK.matcher(Files.readString(page))
                .results()
                .forEach(link -> assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1)));
    }

    @Test
    void theJavaExampleCompilesAndRuns() throws Exception {
        String source =
                blocks(Run.ROOT.resolve("docs/architecture.md"), "java").get(0).text();
        Path file = Files.writeString(folder.resolve("WhatIf.java"), source);

        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                file.toString()));
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("WhatIf").getMethod("main", String[].class).invoke(null, (Object) new String[] {
                Synthesized.BRIDGE.toString(), folder.resolve("out").toString()
            });
        }

        assertTrue(ContractJson.read(folder.resolve("out/contract.json"))
                .boundaries()
                .get(0)
                .variants()
                .get(0)
                .guarantee()
                .service("X")
                .admitted());
    }

    /** Each command is a process, which is too slow for every build. */
    @ParameterizedTest
    @MethodSource("pages")
    @EnabledIfSystemProperty(named = "detsyn.commands", matches = "true")
    void itsCommandsDoWhatItShows(Path page) throws IOException, InterruptedException {
        saveCards(page);
        Files.createSymbolicLink(folder.resolve("examples"), Run.EXAMPLES);
        Files.createSymbolicLink(folder.resolve("detsyn"), Run.ROOT.resolve("detsyn"));
        for (Block block : blocks(page, "console")) {
            for (String session : block.text().split("(?m)^(?=\\$ )", -1)) {
                if (session.matches("(?s)\\$ (\\./)?detsyn .*")) {
                    run(session.replace("\\\n", " ").lines().toList());
                }
            }
        }
    }

    private void run(List<String> lines) throws IOException, InterruptedException {
        String command = lines.get(0).substring(2);
        var shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
        shell.environment().keySet().removeIf(name -> name.startsWith("OPENAI_"));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher status = STATUS.matcher(command);

        assertEquals(status.find() ? Integer.parseInt(status.group(1)) : 0, process.waitFor(), command + "\n" + output);
        lines.stream()
                .skip(1)
                .map(String::strip)
                .filter(line -> !line.equals("..."))
                .forEach(line -> assertContains(output, line));
    }

    private List<Path> saveCards(Path page) throws IOException {
        List<Path> cards = new ArrayList<>();
        for (Block block : blocks(page, "card")) {
            cards.add(Files.writeString(
                    folder.resolve(block.file().isEmpty() ? "block" + cards.size() + ".card" : block.file()),
                    block.text()));
        }
        return cards;
    }

    private static List<Block> blocks(Path page, String language) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .map(found -> new Block(found.group(1), found.group(2), found.group(3)))
                .filter(block -> block.language().equals(language))
                .toList();
    }
}
