package org.detsyn.llm.internal.draft;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Quantity;

/**
 * One stretch of a source text.
 *
 * @param mentions those of the whole text
 */
record Passage(String text, int start, int end, List<Mention> mentions) {
    String words() {
        return text.substring(start, end).replaceAll("\\s+", " ");
    }

    boolean holds(Quantity value) {
        return within().anyMatch(mention -> mention.values().contains(value));
    }

    /** Whether it counts something, as "8 words" does for the noun "word". */
    boolean counts(Quantity count, String noun) {
        Pattern counted = Pattern.compile("[\\s-]" + Pattern.quote(noun), Pattern.CASE_INSENSITIVE);
        return within().anyMatch(mention -> mention.values().contains(count)
                && counted.matcher(text).region(mention.end(), end).lookingAt());
    }

    /** Whether it has a match that is no part of a longer word, even one that the quotation cuts. */
    boolean says(String regex) {
        return Pattern.compile("(?<![\\p{L}\\p{N}])(?:" + regex + ")(?![\\p{L}\\p{N}])")
                .matcher(text)
                .region(start, end)
                .useTransparentBounds(true)
                .find();
    }

    /** Why one of its numbers cannot be read. */
    Optional<String> doubt() {
        return within().flatMap(mention -> mention.doubt().stream()).findFirst();
    }

    private Stream<Mention> within() {
        return mentions.stream().filter(mention -> mention.start() >= start && mention.end() <= end);
    }
}
