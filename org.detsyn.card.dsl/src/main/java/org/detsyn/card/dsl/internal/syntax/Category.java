package org.detsyn.card.dsl.internal.syntax;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The sorts of block, each opened by its keyword. */
public enum Category {
    CARRIER,
    VARIANT,
    ELEMENT,
    LINK,
    MECHANISM,
    CLIENT,
    REGIME,
    STATE,
    REQUEST,
    MODEL,
    QUEUE,
    DELAY,
    SETTING,
    ACTUATION;

    public static Optional<Category> named(String keyword) {
        return Arrays.stream(values())
                .filter(category -> category.keyword().equals(keyword))
                .findFirst();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** "a carrier", "an element". */
    public String withArticle() {
        return (this == ELEMENT || this == ACTUATION ? "an " : "a ") + keyword();
    }

    /** The blocks that may stand directly in this one. */
    public Set<Category> parts() {
        return switch (this) {
            case CARRIER -> EnumSet.of(VARIANT, ELEMENT, LINK, MECHANISM);
            case VARIANT -> EnumSet.of(MECHANISM);
            case CLIENT -> EnumSet.of(REGIME, STATE);
            case MODEL -> EnumSet.of(QUEUE, DELAY, SETTING, ACTUATION);
            default -> Set.of();
        };
    }

    /** The top-level block that this one is, or belongs in. */
    public Category owner() {
        return switch (this) {
            case CARRIER, VARIANT, ELEMENT, LINK, MECHANISM -> CARRIER;
            case CLIENT, REGIME, STATE -> CLIENT;
            case REQUEST -> REQUEST;
            case MODEL, QUEUE, DELAY, SETTING, ACTUATION -> MODEL;
        };
    }
}
