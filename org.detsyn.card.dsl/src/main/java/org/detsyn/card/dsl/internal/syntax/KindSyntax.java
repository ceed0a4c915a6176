package org.detsyn.card.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;

/**
 * A kind as written.
 *
 * @param base a category or another kind
 * @param carrier the carrier kind after {@code mechanism of}
 * @param constraints each as a fact named {@code require}, whose value is the condition
 */
public record KindSyntax(
        Name name, String doc, Name base, Optional<Name> carrier, List<Entry> facts, List<FactSyntax> constraints) {
    /** The declaration of one fact. */
    public record Entry(Name name, String doc, boolean optional, Expr type, Optional<FactSyntax> preset) {}
}
