package org.detsyn.generator.internal.report;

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

    /** For series that mean nothing but that they differ. */
    static Tone inTurn(int index) {
        return values()[index % GREY.ordinal()];
    }
}
