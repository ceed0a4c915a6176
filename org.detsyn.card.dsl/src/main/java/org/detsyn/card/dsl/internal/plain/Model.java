package org.detsyn.card.dsl.internal.plain;

/** A mapping of a mechanism onto the kernel's primitives. */
public interface Model extends Block {
    /** Whether it comes from the kind library. */
    boolean isStandard();

    /** Its canonical text, with its doc comments. */
    String text();

    /** Its canonical text, as a model {@code for carrier.mechanism}. */
    String textFor(String carrier, String mechanism);

    /** Resolves its names for one variant's mechanism and one regime. Do this once, and then bind. */
    AppliedModel apply(Mechanism mechanism, Regime regime);
}
