package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import org.detsyn.card.dsl.internal.text.Position;

/**
 * An element or a link.
 *
 * @param kinds its kind and those that it extends, nearest first
 */
public record Hop(String name, String doc, Position position, boolean isLink, List<String> kinds, Scope scope) {}
