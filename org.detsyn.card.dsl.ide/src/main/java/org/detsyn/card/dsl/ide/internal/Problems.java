package org.detsyn.card.dsl.ide.internal;

import java.util.List;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.ide.internal.workspace.Document;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Limits;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** The diagnostics of {@code detsyn check}, for an editor. */
final class Problems {
    private Problems() {}

    /** An error in an imported file is shown on the import. */
    static List<Diagnostic> of(Document document, Workspace workspace) {
        if (document.text().length() > Limits.FILE_BYTES) {
            return List.of(Code.LIMIT.at(
                    workspace.source(document.name()).at(0, 0),
                    "this file has more than " + Limits.FILE_BYTES + " characters; shorten it"));
        }
        Analysis analysis = workspace.checked(document.name());
        return Stream.concat(analysis.files().get(0).syntaxError().stream(), analysis.inEditor().stream())
                .toList();
    }

    static org.eclipse.lsp4j.Diagnostic convert(Diagnostic problem) {
        return new org.eclipse.lsp4j.Diagnostic(
                Ranges.of(problem.position()),
                problem.message(),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "detsyn",
                problem.code());
    }
}
