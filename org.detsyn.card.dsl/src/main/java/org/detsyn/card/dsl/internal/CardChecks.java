package org.detsyn.card.dsl.internal;

import java.util.Optional;
import org.detsyn.card.dsl.card.CardFile;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.validation.CardValidator;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Check;

/** Runs the checks of {@code detsyn check} as an Xtext validator, so that editors and EMF tools see the same. */
public class CardChecks extends CardValidator {
    @Check
    public void check(CardFile file) {
        for (Diagnostic problem : analyze((XtextResource) file.eResource()).inEditor()) {
            int offset = problem.position().offset();
            int length = problem.position().length();
            String[] data = problem.data().toArray(String[]::new);
            if (problem.isError()) {
                acceptError(problem.message(), file, offset, length, problem.code(), data);
            } else {
                acceptWarning(problem.message(), file, offset, length, problem.code(), data);
            }
        }
    }

    /** An editor overrides this to supply unsaved imports, or to keep the analysis. */
    protected Analysis analyze(XtextResource resource) {
        return Cards.analyze(resource, path -> Optional.empty());
    }
}
