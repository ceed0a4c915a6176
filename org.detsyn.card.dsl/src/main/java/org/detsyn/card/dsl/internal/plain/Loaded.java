package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import org.detsyn.card.dsl.internal.text.Diagnostic;

/**
 * What a Card file and its imports hold. Each list has the file's own declarations or, if it has none of that sort, the
 * imported ones. If there are errors the lists are empty.
 *
 * @param diagnostics by file and position
 */
public record Loaded(
        List<Diagnostic> diagnostics, List<Request> requests, List<Client> clients, List<Carrier> carriers) {
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
