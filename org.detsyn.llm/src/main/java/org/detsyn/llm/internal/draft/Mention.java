package org.detsyn.llm.internal.draft;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Quantity;

/**
 * A number as a text states it, from {@code start} to {@code end} with its unit.
 *
 * @param values what it says; none if that is in doubt
 * @param doubt why it cannot be read, and how to write it
 */
record Mention(int start, int end, List<Quantity> values, Optional<String> doubt) {
    static Mention of(int start, int end, Quantity... values) {
        return new Mention(start, end, List.of(values), Optional.empty());
    }

    static Mention doubtful(int start, int end, String doubt) {
        return new Mention(start, end, List.of(), Optional.of(doubt));
    }
}
