package org.detsyn.card.dsl.internal.text;

/** How much a Card may ask for. Each is far above real use, and keeps checking within seconds and a small heap. */
public final class Limits {
    /** Of one file, and of a file and its imports together. */
    public static final int FILE_BYTES = 1_000_000;

    public static final int TOKENS = 150_000;
    public static final int IMPORTS = 100;
    public static final int NESTING = 32;
    /** In a row, within one expression. */
    public static final int OPERATORS = 200;
    /** Of the operations and facts that a value rests on, one upon another. */
    public static final int DEPTH = 250;

    public static final int KIND_DEPTH = 16;
    public static final int LIST_ITEMS = 10_000;
    /** Of the numerator or denominator of a computed value: about 150 digits. */
    public static final int NUMBER_BITS = 512;

    public static final int UNIT_POWER = 8;
    /** In the formula of a state, with its facts written out. */
    public static final int FORMULA_TERMS = 500;
    /** Facts, operations and list items, over all variants, models and requests. */
    public static final int STEPS = 1_000_000;

    public static final int ERRORS = 100;

    private Limits() {}
}
