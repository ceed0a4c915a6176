package org.detsyn.generator.internal.report;

import java.util.List;

/** A colour of the style sheet. */
enum Tone {
    BLUE,
    ORANGE,
    PURPLE,
    TEAL,
    BROWN,
    PINK,
    GREY,
    INK,
    RED;

    private static final List<Tone> IN_TURN = List.of(BLUE, ORANGE, PURPLE, TEAL, BROWN, PINK);

    /** For series that mean nothing but that they differ. */
    static Tone inTurn(int index) {
        return IN_TURN.get(index % IN_TURN.size());
    }
}
