package org.detsyn.card.dsl.ide.internal.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.ide.internal.workspace.Document;
import org.detsyn.card.dsl.ide.internal.workspace.Imports;
import org.detsyn.card.dsl.ide.internal.workspace.Workspace;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;
import org.eclipse.lsp4j.Location;

/** Goes from a name to its declarations and its uses. */
public final class Navigation {
    private final Workspace workspace;

    public Navigation(Workspace workspace) {
        this.workspace = workspace;
    }

    /** From a use to the fact, from a fact to its kind's declaration of it, and from an import to its file. */
    public List<Location> definitions(String name, int offset) {
        FileSyntax file = workspace.readable(name).files().get(0);
        Stream<Position> imported = file.imports().stream()
                .filter(line -> Ranges.touches(line.position(), offset))
                .flatMap(line -> Imports.resolve(name, line.text()).map(Path::toString).stream())
                .filter(target -> workspace.text(target).isPresent())
                .map(target -> new Source(target, "").at(0, 0));
        Stream<Position> declared = Word.at(file, offset).stream().flatMap(word -> definitions(name, word).stream());
        return Stream.concat(imported, declared).map(workspace::locate).toList();
    }

    /** A declaration answers with itself, which editors take as the cue to show its uses. */
    private List<Position> definitions(String name, Word word) {
        Links links = links(workspace.withImporters(name));
        List<Position> meant = links.declarationsOf(word.position());
        return meant.isEmpty() && !links.usesOf(word.position()).isEmpty() ? List.of(word.position()) : meant;
    }

    public List<Location> references(String name, int offset, boolean withDeclarations) {
        Optional<Word> word = Word.at(workspace.readable(name).files().get(0), offset);
        if (word.isEmpty()) {
            return List.of();
        }
        Links links = links(roots(workspace, name));
        // Two regimes both state a size, yet those are two facts. So the library joins only words that name it
        // directly.
        boolean states = word.get().role() == Word.Role.FACT || word.get().role() == Word.Role.PARAMETER;
        List<Position> named =
                states ? List.of() : links.declarationsOf(word.get().position());
        List<Position> connected = links.connectedTo(
                word.get().position(), position -> !Reporter.isLibrary(position) || named.contains(position));
        return connected.stream()
                .filter(position -> withDeclarations || isUse(position, links))
                .map(workspace::locate)
                .toList();
    }

    private boolean isUse(Position position, Links links) {
        return links.usesOf(position).isEmpty()
                && !links.declarationsOf(position).isEmpty();
    }

    /** The files whose analyses may mention what this file can see. */
    static List<String> roots(Workspace workspace, String name) {
        Stream<String> seen = name.startsWith(Reporter.LIBRARY)
                ? workspace.documents().stream().map(Document::name)
                : workspace.readable(name).files().stream()
                        .map(file -> file.source().name());
        return seen.flatMap(file -> workspace.withImporters(file).stream())
                .distinct()
                .toList();
    }

    private Links links(List<String> roots) {
        return new Links(roots.stream().map(workspace::readable).toList());
    }
}
