package org.detsyn.card.dsl.ide.internal.navigation;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.ide.internal.text.Token;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.kernel.internal.BadInputException;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Renames a word wherever it stands, or throws {@link BadInputException} if that could change what a Card means. */
public final class Rename {
    private static final Set<Word.Role> FIXED =
            EnumSet.of(Word.Role.TYPE, Word.Role.FUNCTION, Word.Role.UNIT, Word.Role.REQUIREMENT);

    private final Workspace workspace;
    private final List<String> roots;
    private final List<Analysis> before;
    private final Links links;
    private final Position word;
    private final List<Position> places;

    public Rename(Workspace workspace, String name, int offset) {
        this.workspace = workspace;
        roots = Navigation.roots(workspace, name);
        before = roots.stream().map(workspace::checked).toList();
        links = new Links(before);
        before.stream()
                .flatMap(analysis -> analysis.files().stream())
                .flatMap(file -> file.syntaxError().stream())
                .findFirst()
                .ifPresent(error -> {
                    throw mendFirst(error.position());
                });
        word = Word.at(workspace.checked(name).files().get(0), offset)
                .filter(found -> !FIXED.contains(found.role()))
                .filter(found -> found.role() != Word.Role.REFERENCE
                        || !links.declarationsOf(found.position()).isEmpty())
                .orElseThrow(() -> new BadInputException("Only a fact, a block or a kind of your own can be renamed."))
                .position();
        places = links.connectedTo(word, any -> true);
        if (places.stream().anyMatch(Reporter::isLibrary)) {
            throw new BadInputException("'" + word.text() + "' cannot be renamed, since the kind library names it.");
        }
        before.stream().filter(analysis -> analysis.loaded().hasErrors()).forEach(this::checkNoneIsMissed);
    }

    public Position word() {
        return word;
    }

    public WorkspaceEdit to(String newName) {
        List<Token> tokens = Token.allIn(new Source("", newName));
        if (tokens.size() != 1
                || !tokens.get(0).isWord()
                || !tokens.get(0).is(newName)
                || tokens.get(0).is("in", "external")) {
            throw new BadInputException("'" + newName + "' is not a name. Use a letter, then letters or digits.");
        }
        Map<String, String> texts = new HashMap<>();
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        places.stream().collect(Collectors.groupingBy(Position::file)).forEach((file, words) -> {
            Source source = words.get(0).source();
            var text = new StringBuilder(source.text());
            for (int i = words.size() - 1; i >= 0; i--) {
                text.replace(words.get(i).offset(), words.get(i).end(), newName);
            }
            texts.put(file, text.toString());
            edits.put(
                    workspace.uri(source),
                    words.stream().map(old -> Ranges.edit(old, newName)).toList());
        });
        checkMeaningIsKept(
                roots.stream().map(root -> workspace.analyze(root, texts)).toList(), newName);
        return new WorkspaceEdit(edits);
    }

    /** An expression is linked only up to its first fault, so a use after that would be left behind. */
    private void checkNoneIsMissed(Analysis faulty) {
        faulty.files().stream()
                .flatMap(file -> Word.allIn(file).stream())
                .filter(other -> other.role() == Word.Role.REFERENCE || other.role() == Word.Role.QUALIFIER)
                .map(Word::position)
                .filter(other -> other.text().equals(word.text())
                        && links.declarationsOf(other).isEmpty())
                .findFirst()
                .ifPresent(missed -> {
                    throw mendFirst(missed);
                });
    }

    private void checkMeaningIsKept(List<Analysis> after, String newName) {
        if (errors(after) > errors(before) || !new Links(after).shape().equals(links.shape())) {
            throw new BadInputException("Renaming '" + word.text() + "' to '" + newName
                    + "' would change what the Card means, since one of the two names has another use here.");
        }
    }

    private static long errors(List<Analysis> analyses) {
        return analyses.stream()
                .flatMap(analysis -> analysis.loaded().diagnostics().stream())
                .filter(Diagnostic::isError)
                .count();
    }

    private static BadInputException mendFirst(Position position) {
        return new BadInputException("Mend the error near " + position + " first; a rename could miss a use there.");
    }
}
