package org.detsyn.card.dsl.ide.internal.workspace;

/**
 * A text that the editor has open.
 *
 * @param uri as the editor spells it, which is how it must come back
 * @param name that of its {@link Source}
 */
public record Document(String uri, String name, int version, String text) {}
