package org.detsyn.card.dsl.internal.text;

/** A stretch of a source, in UTF-16 units. Lines and columns count from 1. */
public record Position(Source source, int offset, int length) {
    public String file() {
        return source.name();
    }

    public int line() {
        return source.lineOf(offset);
    }

    public int column() {
        return offset - source.startOf(line()) + 1;
    }

    public int end() {
        return offset + length;
    }

    public String text() {
        return source.text().substring(offset, end());
    }

    @Override
    public String toString() {
        return file() + ":" + line() + ":" + column();
    }
}
