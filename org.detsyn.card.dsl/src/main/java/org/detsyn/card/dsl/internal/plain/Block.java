package org.detsyn.card.dsl.internal.plain;

import org.detsyn.card.dsl.internal.text.Position;

/** A named block of a Card. */
public interface Block {
    String name();

    String doc();

    /** Where its name stands. */
    Position position();
}
