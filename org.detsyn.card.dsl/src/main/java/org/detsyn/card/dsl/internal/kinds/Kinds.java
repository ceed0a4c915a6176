package org.detsyn.card.dsl.internal.kinds;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.text.Reporter;

/** The kinds that a Card can name: the library's and its own. */
public final class Kinds {
    private final Map<String, Kind> named;
    private final Map<Category, Kind> implicit;

    Kinds(Map<String, Kind> named, Map<Category, Kind> implicit) {
        this.named = named;
        this.implicit = implicit;
    }

    /** Resolves the library's kinds and those of these files, and reports what is wrong with them. */
    public static Kinds of(List<FileSyntax> files, Reporter reporter) {
        return new KindResolver(
                        Stream.concat(Library.files().stream(), files.stream())
                                .flatMap(file -> file.kinds().stream())
                                .toList(),
                        reporter)
                .resolve();
    }

    /** By name, in the order declared. The implicit kinds, such as {@code Regime}, are among them. */
    public Map<String, Kind> all() {
        return Collections.unmodifiableMap(named);
    }

    public List<String> namesOf(Category category) {
        return named.keySet().stream()
                .filter(name ->
                        find(name).orElseThrow().category() == category && !name.equalsIgnoreCase(category.keyword()))
                .toList();
    }

    public Optional<Kind> find(String name) {
        return Optional.ofNullable(named.get(name));
    }

    /** What every block of a category has. */
    public Kind implicit(Category category) {
        return Objects.requireNonNull(implicit.get(category));
    }

    /** The kind that a block names, if it fits, or else the implicit one. A variant has its carrier's instead. */
    public Kind of(BlockSyntax block) {
        return block.kind()
                .flatMap(name -> find(name.text()))
                .filter(kind -> kind.category() == block.category())
                .orElseGet(() -> implicit(block.category()));
    }
}
