package org.detsyn.card.dsl.ide.internal;

/** The circumstances in which every feature is tried. */
enum Setting {
    FOLDER,
    NO_FOLDER,
    SPACES_IN_PATH,
    CRLF,
    /** Each file that is opened ends in the middle of a fact, with its blocks open. */
    HALF_TYPED;

    String folder() {
        return this == SPACES_IN_PATH ? "my cards + 100% (old)" : "cards";
    }

    String saved(String text) {
        return this == CRLF ? text.replace("\n", "\r\n") : text;
    }

    String typed(String text) {
        return saved(
                this == HALF_TYPED ? text + "\nclient Half {\n  lead = \n  regime Typed {\n    gaps = [1 ms," : text);
    }
}
