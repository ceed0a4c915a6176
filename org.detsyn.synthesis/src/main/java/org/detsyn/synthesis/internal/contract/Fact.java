package org.detsyn.synthesis.internal.contract;

import java.util.List;

/**
 * A fact as evaluated for one variant.
 *
 * @param name qualified by its element, link, mechanism or regime, as in {@code olt.processing}
 * @param value exact, in Card syntax
 * @param provenance a tag without its {@code @}, or {@code derived}
 * @param restsOn the facts that its expression names
 */
public record Fact(String name, String value, String provenance, String source, List<String> restsOn) {}
