package org.detsyn.card.dsl.ide.internal.completion;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.syntax.Category;

/** Completes {@code carry CLIENT over CARRIER from ELEMENT to ELEMENT then CARRIER ...}. */
record Route(Caret caret) {
    /** A keyword and a name, three times. */
    private static final int LEG_WORDS = 6;

    private static final int FIRST_LEG = 2;

    Stream<Proposal> next() {
        if (caret.index() < FIRST_LEG) {
            return caret.catalog().all(Category.CLIENT).stream().map(Proposal::block);
        }
        return switch ((caret.index() - FIRST_LEG) % LEG_WORDS) {
            case 0 -> Stream.of(Proposal.keyword(caret.index() == FIRST_LEG ? "over" : "then"));
            case 1 -> caret.catalog().all(Category.CARRIER).stream().map(Proposal::block);
            case 2 -> Stream.of(Proposal.keyword("from"));
            case 3 -> elements(caret.back(2));
            case 4 -> Stream.of(Proposal.keyword("to"));
            default -> downstream(elements(caret.back(4)).toList(), caret.back(2));
        };
    }

    private Stream<Proposal> elements(String carrier) {
        return caret.catalog().find(Category.CARRIER, carrier).stream()
                .flatMap(block -> block.parts(Category.ELEMENT).stream())
                .map(Proposal::block);
    }

    /** From the end of the path back to the ingress. */
    private static Stream<Proposal> downstream(List<Proposal> elements, String from) {
        int first = Math.max(0, elements.stream().map(Proposal::label).toList().indexOf(from));
        return IntStream.range(0, elements.size() - first).mapToObj(back -> elements.get(elements.size() - 1 - back));
    }
}
