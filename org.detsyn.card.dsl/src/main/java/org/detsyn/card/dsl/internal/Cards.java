package org.detsyn.card.dsl.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.fold.Folder;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;

/** Loads, checks and folds Cards. Safe to call from any thread. */
public final class Cards {
    private Cards() {}

    /** A file and its imports. Throws {@link BadInputException} if the file itself cannot be read. */
    public static Loaded load(Path file) {
        return load(file, List.of());
    }

    /** As {@link #load(Path)}, with overrides, each {@code NAME=VALUE}. Their faults are diagnostics too. */
    public static Loaded load(Path file, List<String> overrides) {
        var source = new Source(file.toString(), TextFiles.read(file, Limits.FILE_BYTES));
        return fold(source, Optional.of(file), overrides, false);
    }

    /** A text that imports nothing; {@code name} stands for the file in diagnostics. */
    public static Loaded parse(String name, String text, List<String> overrides) {
        return fold(new Source(name, text), Optional.empty(), overrides, false);
    }

    /** What {@code Request.text} printed, with or without models. It may hold facts that only a model uses. */
    public static Loaded reload(String name, String text) {
        return fold(new Source(name, text), Optional.empty(), List.of(), true);
    }

    private static Loaded fold(Source source, Optional<Path> path, List<String> overrides, boolean keepUnused) {
        var options = new Folder.Options(path, imported -> Optional.empty(), overrides, keepUnused);
        return Folder.analyze(Parsing.file(source), options).loaded();
    }

    /**
     * A resource that is parsed already. The result holds nothing of EMF, so another thread may use it.
     *
     * @param unsaved an editor's text for an imported file, which then counts instead of what is on disk
     */
    public static Analysis analyze(XtextResource resource, Function<Path, Optional<String>> unsaved) {
        IParseResult tree = Objects.requireNonNull(resource.getParseResult(), "the resource is not loaded");
        URI uri = resource.getURI();
        Optional<Path> path = uri.isFile() ? Optional.of(Path.of(uri.toFileString())) : Optional.empty();
        var source = new Source(
                path.map(Path::toString).orElse(uri.toString()),
                tree.getRootNode().getText());
        return Folder.analyze(Parsing.file(source, tree), new Folder.Options(path, unsaved, List.of(), false));
    }
}
