package org.detsyn.card.dsl.internal.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;

/**
 * Everything known about a file, also one with errors. Editors use this; synthesis needs only {@link #loaded}.
 *
 * @param files the file itself, and then its imports
 * @param routes for each imported source, the import of the file itself that leads to it
 * @param blocks each block as each variant, client, request and applied model has it. Their scopes work for the cells
 *     that are linked, and throw where a fact has an error
 */
public record Analysis(
        Loaded loaded,
        List<FileSyntax> files,
        Map<Source, Name> routes,
        Kinds kinds,
        List<Namespace> blocks,
        List<Reporter.Use> uses) {
    /** The file's own problems, and each error of another file on its import. The resource reports a syntax error. */
    public List<Diagnostic> inEditor() {
        FileSyntax root = files.get(0);
        List<Diagnostic> shown = new ArrayList<>();
        for (Diagnostic problem : loaded.diagnostics()) {
            Name route = routes.get(problem.position().source());
            if (problem.position().source().equals(root.source())
                    && !root.syntaxError().equals(Optional.of(problem))) {
                shown.add(problem);
            } else if (route != null && problem.isError()) {
                shown.add(new Diagnostic(
                        problem.code(),
                        problem.severity(),
                        route.position(),
                        problem.position() + ": " + problem.message()));
            }
        }
        return shown;
    }
}
