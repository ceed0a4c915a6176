package org.detsyn.card.dsl.ide.internal.bounds;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;

/** What the kernel has to say, each at its place in some file. */
public record Notes(List<Lens> lenses, List<Diagnostic> warnings) {
    public static final Notes NONE = new Notes(List.of(), List.of());

    /** A line of text above a block. */
    public record Lens(Position position, String text) {}

    static Notes all(List<Notes> parts) {
        return new Notes(
                parts.stream().flatMap(part -> part.lenses.stream()).toList(),
                parts.stream().flatMap(part -> part.warnings.stream()).toList());
    }

    /** Those of one file, each once, though several analyses may hold the same request. */
    Notes in(String file) {
        Set<String> seen = new HashSet<>();
        return new Notes(
                lenses.stream()
                        .filter(lens -> lens.position().file().equals(file) && seen.add(lens.position() + lens.text()))
                        .toList(),
                warnings.stream()
                        .filter(warning -> warning.position().file().equals(file)
                                && seen.add(warning.position() + warning.message()))
                        .toList());
    }
}
