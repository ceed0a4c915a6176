package org.detsyn.card.dsl.internal.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what one load finds, and stops it at a limit. Each problem is kept once, however many variants show it. */
public final class Reporter {
    /** The name of every library source begins with this. */
    public static final String LIBRARY = "library:";

    private final Map<Key, Diagnostic> found = new LinkedHashMap<>();
    private final Set<Use> uses = new LinkedHashSet<>();
    private @Nullable Position anchor;
    private String context = "";
    private int errors;
    private long steps;
    private boolean stopped;

    private record Key(Position position, String code) {}

    /** A name in the text, and the name in the declaration that it means. One name may mean several. */
    public record Use(Position name, Position declaration) {}

    /** Unwinds a load that cannot go on. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Runs the work until it ends or passes a limit. */
    public void run(Runnable work) {
        run(
                () -> {
                    work.run();
                    return true;
                },
                () -> false);
    }

    /** The result of the work or, if a limit is passed now or was before, the fallback. */
    public <T> T run(Supplier<T> work, Supplier<T> fallback) {
        try {
            return stopped ? fallback.get() : work.get();
        } catch (Stop stop) {
            return fallback.get();
        }
    }

    /** Runs checks that may fail inside library text, which the user cannot mend: those are shown at the anchor. */
    public void within(Position newAnchor, String newContext, Runnable checks) {
        Position outerAnchor = anchor;
        String outerContext = context;
        anchor = newAnchor;
        context = newContext.isEmpty() ? context : " (" + newContext + ")";
        checks.run();
        anchor = outerAnchor;
        context = outerContext;
    }

    public void report(Code code, Position position, String message) {
        report(code.at(position, message));
    }

    public void report(Diagnostic problem) {
        Position position = anchor != null && isLibrary(problem.position()) ? anchor : problem.position();
        boolean moved = !position.equals(problem.position());
        Key key = new Key(position, problem.code() + (problem.data().isEmpty() || moved ? "" : problem.data()));
        if (found.containsKey(key)) {
            return;
        }
        String message = problem.message() + context;
        found.put(
                key,
                new Diagnostic(
                        problem.code(), problem.severity(), position, message, moved ? List.of() : problem.data()));
        if (problem.isError() && ++errors == Limits.ERRORS) {
            throw stop(position, "checking stopped after " + Limits.ERRORS + " errors; mend those first");
        }
    }

    /** Reports a limit, and gives what to throw. */
    public RuntimeException stop(Position position, String message) {
        Position shown = anchor != null && isLibrary(position) ? anchor : position;
        found.put(new Key(shown, Code.LIMIT.id()), Code.LIMIT.at(shown, message));
        errors++;
        stopped = true;
        return new Stop();
    }

    /** Counts work against {@link Limits#STEPS}. */
    public void spend(int work, Position position) {
        steps += work;
        if (steps > Limits.STEPS) {
            throw stop(
                    position,
                    "this Card takes more than " + Limits.STEPS
                            + " steps to check; use fewer variants, facts or list items");
        }
    }

    public void use(Position name, Position declaration) {
        uses.add(new Use(name, declaration));
    }

    public static boolean isLibrary(Position position) {
        return position.file().startsWith(LIBRARY);
    }

    public int errors() {
        return errors;
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** By file and position. */
    public List<Diagnostic> diagnostics() {
        return found.values().stream()
                .sorted(Comparator.comparing(
                                (Diagnostic problem) -> problem.position().file())
                        .thenComparing(problem -> problem.position().offset()))
                .toList();
    }

    public List<Use> uses() {
        return List.copyOf(uses);
    }
}
