package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import org.detsyn.card.dsl.internal.text.Position;

/**
 * A network that offers service.
 *
 * @param kinds its kind and those that it extends, nearest first; empty if it has none
 * @param variants one, named after the carrier, if it declares none
 */
public record Carrier(String name, String doc, Position position, List<String> kinds, List<Variant> variants) {}
