package org.detsyn.card.dsl.internal;

import java.nio.file.Path;
import java.util.List;
import org.detsyn.card.dsl.internal.plain.Loaded;

/** Loads, checks and folds Cards. Safe to call from any thread. */
public final class Cards {
    private Cards() {}

    /** A file and its imports. Throws {@link BadInputException} if the file itself cannot be read. */
    public static Loaded load(Path file) {
        return load(file, List.of());
    }

    /** As {@link #load(Path)}, with overrides, each {@code NAME=VALUE}. Their faults are diagnostics too. */
    public static Loaded load(Path file, List<String> overrides) {
        throw new UnsupportedOperationException();
    }

    /** A text that imports nothing; {@code name} stands for the file in diagnostics. */
    public static Loaded parse(String name, String text, List<String> overrides) {
        throw new UnsupportedOperationException();
    }

    /** What {@code Request.text} printed, with or without models. It may hold facts that only a model uses. */
    public static Loaded reload(String name, String text) {
        throw new UnsupportedOperationException();
    }
}
