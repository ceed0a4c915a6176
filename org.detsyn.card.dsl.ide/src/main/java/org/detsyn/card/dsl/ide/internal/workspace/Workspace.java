package org.detsyn.card.dsl.ide.internal.workspace;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.ide.internal.text.Repair;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.fold.Folder;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;
import org.eclipse.lsp4j.Location;

/**
 * The texts of the Cards, open or saved, and their analyses. A source is known by its name. An analysis is kept for as
 * long as the texts that went into it stay the same. One thread changes the workspace, and any may read it.
 */
public final class Workspace {
    private final Map<String, Document> open = new ConcurrentHashMap<>();
    private final Set<Path> folders = ConcurrentHashMap.newKeySet();
    private final Map<String, Analyses> analyses = new ConcurrentHashMap<>();
    private final Disk disk = new Disk();
    private final Imports imports = new Imports();
    private final LibraryCopies library;

    /** One file's text as it is, and with its syntax errors repaired. */
    private record Analyses(Analysis checked, Supplier<Analysis> readable) {}

    /** @param cache a folder for copies of the kind library */
    public Workspace(Path cache) {
        library = new LibraryCopies(cache);
    }

    public String name(String uri) {
        return Uris.path(uri)
                .map(path -> library.original(path).orElse(path.toString()))
                .orElse(uri);
    }

    public String uri(Source source) {
        Document document = open.get(source.name());
        if (document != null) {
            return document.uri();
        }
        Path path = source.name().startsWith(Reporter.LIBRARY) ? library.copy(source) : Path.of(source.name());
        return path.toUri().toString();
    }

    public Location locate(Position position) {
        return new Location(uri(position.source()), Ranges.of(position));
    }

    public void put(String uri, int version, String text) {
        String name = name(uri);
        open.put(name, new Document(uri, name, version, text));
    }

    public void close(String uri) {
        open.remove(name(uri));
        analyses.remove(name(uri));
    }

    public List<Document> documents() {
        return List.copyOf(open.values());
    }

    public void addFolder(String uri) {
        Uris.path(uri).ifPresent(folders::add);
    }

    public void removeFolder(String uri) {
        Uris.path(uri).ifPresent(folders::remove);
    }

    /** Files may have come or gone. */
    public void rescan() {
        disk.forgetListings();
    }

    /** The editor's if it has one, and otherwise what is saved. */
    public Optional<String> text(String name) {
        return unsaved(name).or(() -> Uris.pathOfSource(name).flatMap(disk::text));
    }

    /** As {@link #text}, and empty if it is missing or too long to analyze. */
    public Source source(String name) {
        return new Source(
                name,
                text(name).filter(text -> text.length() <= Limits.FILE_BYTES).orElse(""));
    }

    /** What {@code detsyn check} finds. */
    public Analysis checked(String name) {
        return analyses(name).checked();
    }

    /** As much as can be known of a file that may be half typed. */
    public Analysis readable(String name) {
        return analyses(name).readable().get();
    }

    /** Of another text for a file. */
    public Analysis analyze(FileSyntax file) {
        return analyze(file, Map.of());
    }

    /** As if some files had other texts. */
    public Analysis analyze(String name, Map<String, String> replaced) {
        Source source = replaced.containsKey(name) ? new Source(name, replaced.get(name)) : source(name);
        return analyze(Parsing.file(source), replaced);
    }

    private Analysis analyze(FileSyntax file, Map<String, String> replaced) {
        Function<Path, Optional<String>> texts =
                path -> Optional.ofNullable(replaced.get(path.toString())).or(() -> unsaved(path.toString()));
        return Folder.analyze(
                file, new Folder.Options(Uris.pathOfSource(file.source().name()), texts, List.of(), false));
    }

    /** A file, and then those that import it, directly or not: open ones, their neighbours, and the folders' Cards. */
    public List<String> withImporters(String name) {
        Map<String, List<String>> importers = new HashMap<>();
        for (String known : knownFiles()) {
            for (String imported : imports.of(known, text(known).orElse(""))) {
                importers.computeIfAbsent(imported, first -> new ArrayList<>()).add(known);
            }
        }
        List<String> found = new ArrayList<>(List.of(name));
        for (int i = 0; i < found.size(); i++) {
            List<String> next = new ArrayList<>(importers.getOrDefault(found.get(i), List.of()));
            next.removeAll(found);
            next.stream().distinct().forEach(found::add);
        }
        return found;
    }

    private Set<String> knownFiles() {
        Set<String> names = new TreeSet<>(open.keySet());
        Stream<Path> neighbours = open.keySet().stream()
                .flatMap(name -> Uris.pathOfSource(name).map(Path::getParent).stream())
                .distinct()
                .flatMap(folder -> Disk.cardsIn(folder).stream());
        Stream.concat(neighbours, folders.stream().flatMap(folder -> disk.cardsUnder(folder).stream()))
                .forEach(path -> names.add(path.toString()));
        return names;
    }

    private Optional<String> unsaved(String name) {
        return Optional.ofNullable(open.get(name)).map(Document::text);
    }

    private Analyses analyses(String name) {
        Analyses known = analyses.get(name);
        if (known == null || !isCurrent(known.checked())) {
            known = LibraryCopies.named(name).map(this::ofLibrary).orElseGet(() -> ofCard(source(name)));
            analyses.put(name, known);
        }
        return known;
    }

    private Analyses ofCard(Source source) {
        FileSyntax file = Parsing.file(source);
        Analysis checked = analyze(file);
        return new Analyses(
                checked,
                file.syntaxError().isEmpty() ? () -> checked : Suppliers.memoize(() -> analyze(Repair.of(source))));
    }

    /** Every analysis holds the library already, so analyzing it again would find each kind twice. */
    private Analyses ofLibrary(FileSyntax file) {
        Analysis empty = analyze(Parsing.file(new Source(file.source().name(), "")));
        var analysis =
                new Analysis(empty.loaded(), List.of(file), Map.of(), empty.kinds(), empty.blocks(), empty.uses());
        return new Analyses(analysis, () -> analysis);
    }

    /** An import that failed may work now, and there is no text by which to tell. */
    private boolean isCurrent(Analysis analysis) {
        return analysis.loaded().diagnostics().stream()
                        .noneMatch(problem -> problem.code().equals(Code.BAD_IMPORT.id())
                                || problem.code().equals(Code.LIMIT.id()))
                && analysis.files().stream()
                        .map(FileSyntax::source)
                        .allMatch(source -> text(source.name()).equals(Optional.of(source.text())));
    }
}
