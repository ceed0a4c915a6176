package org.detsyn.tests.paper;

/** A table. */
final class Markdown {
    private final StringBuilder text = new StringBuilder();

    Markdown(String... headings) {
        row(headings);
        text.append("|---".repeat(headings.length)).append("|\n");
    }

    void row(String... cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    @Override
    public String toString() {
        return text.toString().replaceAll("(?<=[0-9] )us\\b", "\u00b5s");
    }
}
