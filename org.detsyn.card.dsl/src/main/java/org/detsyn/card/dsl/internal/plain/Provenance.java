package org.detsyn.card.dsl.internal.plain;

import java.util.List;

/**
 * Where a stated value comes from.
 *
 * @param tag one of {@link #TAGS}
 * @param source free text; may be empty
 */
public record Provenance(String tag, String source) {
    public static final List<String> TAGS = List.of("standard", "vendor", "measured", "assumed", "client", "request");

    /** In Card syntax. */
    @Override
    public String toString() {
        return "@" + tag + (source.isEmpty() ? "" : "(" + new Value.Text(source) + ")");
    }
}
