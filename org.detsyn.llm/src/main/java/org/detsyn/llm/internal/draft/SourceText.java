package org.detsyn.llm.internal.draft;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.detsyn.kernel.internal.BadInputException;

/** A datasheet or prose, in one form however it was saved or typed. */
public final class SourceText {
    private static final int MOST_BYTES = 1_000_000;
    private static final int MOST_CHARACTERS = 200_000;
    private static final Pattern DIGITS = Pattern.compile("[0-9]++(?:\\.[0-9]++)?");
    /** Ligatures and full-width forms. Folding all compatibility forms would turn an exponent into digits. */
    private static final Pattern PRESENTATION = Pattern.compile("[\ufb00-\ufb06\uff01-\uff5e\u2026]");

    private final String text;
    private final List<Mention> mentions;

    SourceText(String raw) {
        text = normalized(raw);
        mentions = Mentions.in(text);
    }

    /** Throws {@link BadInputException}. */
    public static SourceText read(Path file) {
        String raw = TextFiles.read(file, MOST_BYTES);
        if (raw.startsWith("%PDF-") || raw.startsWith("{\\rtf")) {
            throw new BadInputException(file + " is not plain text. Export its text first.");
        }
        if (raw.length() > MOST_CHARACTERS) {
            throw new BadInputException(file + " has more than " + MOST_CHARACTERS
                    + " characters. Keep the pages that describe the network.");
        }
        var source = new SourceText(raw);
        if (source.text.isEmpty()) {
            throw new BadInputException(file + " is empty.");
        }
        return source;
    }

    String text() {
        return text;
    }

    /** Each place where a quotation stands, however it is broken into lines. */
    List<Passage> find(String quotation) {
        String words = Arrays.stream(normalized(quotation).split("\\s+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("\\s++"));
        return Pattern.compile(words)
                .matcher(text)
                .results()
                .filter(found -> found.end() > found.start())
                .map(found -> new Passage(text, found.start(), found.end(), mentions))
                .toList();
    }

    /** Whether each number in a comment is somewhere in this text. */
    boolean hasNumbersOf(String comment) {
        Set<String> known =
                DIGITS.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
        return DIGITS.matcher(comment).results().allMatch(number -> known.contains(number.group()));
    }

    /** A tab or a run of spaces becomes two spaces, which still part the columns of a table. */
    private static String normalized(String raw) {
        return PRESENTATION
                .matcher(Normalizer.normalize(raw, Normalizer.Form.NFC))
                .replaceAll(form -> Matcher.quoteReplacement(Normalizer.normalize(form.group(), Normalizer.Form.NFKC)))
                .replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cf}\\p{Cc}&&[^\n\t]]", "")
                .replaceAll("\\p{Zs}", " ")
                .replace("\t", "  ")
                .replaceAll(" {2,}", "  ")
                .replaceAll(" *\n *", "\n")
                .replaceAll("\n{3,}", "\n\n")
                .replaceAll("[\u201c\u201d\u201e]", "\"")
                .replaceAll("[\u2018\u2019]", "'")
                .replaceAll("[\u2010-\u2015\u2212]", "-")
                .replace('\u03bc', '\u00b5')
                .strip();
    }
}
