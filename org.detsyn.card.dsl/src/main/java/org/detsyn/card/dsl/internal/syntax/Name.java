package org.detsyn.card.dsl.internal.syntax;

import org.detsyn.card.dsl.internal.text.Position;

/** A word and where it stands. */
public record Name(String text, Position position) {
    /** The last segment, if it is qualified. */
    public String simple() {
        return text.substring(text.lastIndexOf('.') + 1);
    }

    @Override
    public String toString() {
        return text;
    }
}
