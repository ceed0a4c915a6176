package org.detsyn.card.dsl.ide.internal.text;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Builds Markdown in which a Card's own words stay text. */
public final class Markdown {
    private Markdown() {}

    public static String text(String plain) {
        return plain.replaceAll("[\\\\`*_\\[\\]<>|#~&!]", "\\\\$0");
    }

    /** One line of Card syntax. */
    public static String code(String line) {
        return "```card\n" + line.replace('`', '\'').replaceAll("\\s+", " ") + "\n```";
    }

    /** Those that are not empty, as paragraphs. */
    public static MarkupContent of(String... paragraphs) {
        return new MarkupContent(
                MarkupKind.MARKDOWN,
                Stream.of(paragraphs).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n\n")));
    }

    public static String list(Collection<String> items) {
        return items.stream().map(item -> "- " + item).collect(Collectors.joining("\n"));
    }
}
