package org.detsyn.card.dsl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.kinds.Library;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.syntax.KindSyntax;
import org.junit.jupiter.api.Test;

/** Writes docs/kinds.md from the library when run with {@code -Ddetsyn.update}, and otherwise checks that it is current. */
class KindsPageTest {
    private static final String INTRODUCTION = """
            # Kinds

            <!-- Generated from the kind library: mvn -pl org.detsyn.card.dsl -am test -Ddetsyn.update -->

            A kind declares the facts of a block. The kinds that are named after a category (`Carrier`, `Element`, `Regime`, ...)
            apply to every block of that category. No fact on this page may be negative. [The language](language.md) shows how
            to declare your own kinds and models.
            """;

    private static final Map<String, String> TITLES = Map.of(
            "library:core.card", "Every Card",
            "library:pon.card", "Passive optical networks",
            "library:nr.card", "5G",
            "library:ethernet.card", "Switched Ethernet",
            "library:primitives.card", "The parts of a model");

    @Test
    void thePageIsCurrent() throws IOException {
        Path file = Fixtures.ROOT.resolve("docs/kinds.md");
        String page =
                Library.files().stream().map(KindsPageTest::section).collect(Collectors.joining("", INTRODUCTION, ""));
        if (System.getProperty("detsyn.update") != null) {
            Files.writeString(file, page);
        }
        assertEquals(page, Fixtures.read(file), "run the tests with -Ddetsyn.update");
    }

    private static String section(FileSyntax file) {
        return "\n## " + TITLES.get(file.source().name()) + "\n"
                + file.kinds().stream().map(kind -> kind(kind, file)).collect(Collectors.joining());
    }

    private static String kind(KindSyntax kind, FileSyntax file) {
        var text = new StringBuilder("\n### %s\n\n`kind %s : %s%s`. %s\n"
                .formatted(
                        kind.name(),
                        kind.name(),
                        kind.base(),
                        kind.carrier().map(name -> " of " + name).orElse(""),
                        kind.doc()));
        if (!kind.facts().isEmpty()) {
            text.append("\n| Fact | Type | Default | Meaning |\n|---|---|---|---|\n");
            kind.facts()
                    .forEach(fact -> text.append("| `%s` | %s | %s | %s |\n"
                            .formatted(fact.name(), CardWriter.expression(fact.type()), preset(fact), fact.doc())));
        }
        if (!kind.constraints().isEmpty()) {
            text.append(kind.constraints().stream()
                    .map(constraint ->
                            constraint.doc().isEmpty() ? "`" + CardWriter.value(constraint) + "`." : constraint.doc())
                    .collect(Collectors.joining(" ", "\nRequired: ", "\n")));
        }
        file.blocks().stream()
                .filter(model ->
                        model.targets().get(0).text().equals(kind.name().text()))
                .forEach(model -> text.append("\n```text\n")
                        .append(model.position().text())
                        .append("\n```\n"));
        return text.toString();
    }

    private static String preset(KindSyntax.Entry fact) {
        return fact.preset()
                .map(preset ->
                        "`" + CardWriter.value(preset).replaceFirst("^(\\[(?:[^,]+, ){3}).*(, [^,]+)$", "$1...$2") + "`"
                                + preset.provenance()
                                        .map(tag -> " " + tag.tag() + ": " + tag.source())
                                        .orElse(""))
                .orElse(fact.optional() ? "optional" : "required");
    }
}
