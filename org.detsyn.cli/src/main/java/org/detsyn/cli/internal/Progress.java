package org.detsyn.cli.internal;

import java.io.PrintWriter;
import java.util.function.Consumer;

/** Says what is under way: on one line that is rewritten if there is a terminal, a line a step if asked, or not at all. */
final class Progress implements Consumer<String>, AutoCloseable {
    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final boolean everyLine;
    private int shown;

    Progress(PrintWriter err, boolean everyLine) {
        this.err = err;
        this.everyLine = everyLine;
    }

    @Override
    public synchronized void accept(String step) {
        if (everyLine) {
            err.println("progress: " + step);
            err.flush();
        } else if (Boolean.getBoolean("detsyn.terminal")) {
            rewrite(step.substring(0, Math.min(WIDTH, step.length())));
        }
    }

    @Override
    public synchronized void close() {
        if (shown > 0) {
            rewrite("");
        }
    }

    private void rewrite(String line) {
        err.print("\r" + " ".repeat(shown) + "\r" + line);
        err.flush();
        shown = line.length();
    }
}
