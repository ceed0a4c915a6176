package org.detsyn.card.dsl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.CardStandaloneSetup;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An editor, or any EMF tool, sees what the command sees. */
class XtextTest {
    private static final Injector INJECTOR = new CardStandaloneSetup().createInjectorAndDoEMFRegistration();

    @TempDir
    Path folder;

    private XtextResource open(String name, String text) throws IOException {
        URI uri =
                URI.createFileURI(Files.writeString(folder.resolve(name), text).toString());
        return (XtextResource) INJECTOR.getInstance(XtextResourceSet.class).getResource(uri, true);
    }

    private static List<Issue> validate(XtextResource resource) {
        return INJECTOR.getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    }

    @Test
    void reportsTheSameIssuesAsCheck() throws IOException {
        for (DiagnosticsTest.Case fault : DiagnosticsTest.cases().toList()) {
            XtextResource resource =
                    open("a card.card", fault.card().replace("«", "").replace("»", ""));
            assertEquals(
                    Cards.load(folder.resolve("a card.card")).diagnostics().stream()
                            .map(problem -> List.of(
                                    problem.code(),
                                    problem.position().offset(),
                                    problem.position().length(),
                                    problem.message(),
                                    problem.data()))
                            .toList(),
                    validate(resource).stream()
                            .map(issue -> List.of(
                                    issue.getCode(),
                                    issue.getOffset(),
                                    issue.getLength(),
                                    issue.getMessage(),
                                    List.of(issue.getData())))
                            .toList());
        }
    }

    @Test
    void anErrorInAnImportIsShownOnTheImport() throws IOException {
        open("b.card", "client C { lead = 1 B  spacing = 1 s }");
        Issue issue = validate(open("a.card", "\nimport \"b.card\"")).get(0);
        assertEquals(2, issue.getLineNumber());
        assertTrue(issue.getMessage().contains("b.card:1:19"), issue.getMessage());
    }

    @Test
    void anUnsavedImportCounts() throws IOException {
        Analysis analysis = Cards.analyze(open("a.card", "import \"b.card\""), path -> Optional.of(Fixtures.CLIENT));
        assertEquals("C", analysis.loaded().clients().get(0).name());
    }

    @Test
    void aHalfTypedFileStillHasItsNamesResolved() throws IOException {
        Analysis analysis = Cards.analyze(
                open("a.card", "carrier N { w = 4 B  x = w  element a { buffer = "), path -> Optional.empty());
        assertEquals(
                List.of("buffer in library:core.card", "w in 12"),
                analysis.uses().stream()
                        .filter(use -> !Reporter.isLibrary(use.name()))
                        .map(use -> use.name().text() + " in "
                                + (Reporter.isLibrary(use.declaration())
                                        ? use.declaration().file()
                                        : use.declaration().offset()))
                        .sorted()
                        .toList());
    }
}
