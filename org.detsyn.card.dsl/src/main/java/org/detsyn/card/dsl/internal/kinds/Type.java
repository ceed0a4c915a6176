package org.detsyn.card.dsl.internal.kinds;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * What a value is.
 *
 * @param dimension of a scalar or of a list's items; null if any will do
 * @param whole whether only whole numbers are allowed
 * @param choices the names that a choice can take; empty if any will do
 */
public record Type(Shape shape, @Nullable Dimension dimension, boolean whole, List<String> choices) {
    /** Of a fact that is external and undeclared, or faulty. It fits anywhere, and never yields a value. */
    public static final Type UNKNOWN = new Type(Shape.UNKNOWN, null, false, List.of());

    public static final Type TEXT = new Type(Shape.TEXT, null, false, List.of());
    public static final Type NUMBER = scalar(Dimension.NONE);
    public static final Type ANY_SCALAR = scalar(null);
    public static final Type ANY_CHOICE = choice(List.of());
    public static final Type TRUTH = choice(List.of("yes", "no"));

    /** The names that kinds declare facts with, besides {@code list(T)}, {@code choice(a, b)} and quotients. */
    public static final Map<String, Type> NAMED = new TreeMap<>(Map.of(
            "time", scalar(Dimension.TIME),
            "size", scalar(Dimension.SIZE),
            "rate", scalar(Dimension.RATE),
            "frequency", scalar(Dimension.FREQUENCY),
            "length", scalar(Dimension.LENGTH),
            "ratio", NUMBER,
            "count", new Type(Shape.SCALAR, Dimension.NONE, true, List.of()),
            "any", ANY_SCALAR,
            "text", TEXT));

    /** The sorts of value. */
    public enum Shape {
        SCALAR,
        LIST,
        TEXT,
        CHOICE,
        UNKNOWN
    }

    public static Type scalar(@Nullable Dimension dimension) {
        return new Type(Shape.SCALAR, dimension, false, List.of());
    }

    public static Type choice(List<String> choices) {
        return new Type(Shape.CHOICE, null, false, List.copyOf(choices));
    }

    /** A list of this scalar, or of this list's items. */
    public Type list() {
        return new Type(Shape.LIST, dimension, whole, List.of());
    }

    /** One item of this list. */
    public Type item() {
        return new Type(Shape.SCALAR, dimension, whole, List.of());
    }

    public boolean is(Shape other) {
        return shape == other;
    }

    /** Whether a value of the other type may stand where this is needed. Wholeness and choices depend on the value. */
    public boolean admits(Type other) {
        return is(Shape.UNKNOWN)
                || other.is(Shape.UNKNOWN)
                || (shape == other.shape
                        && (dimension == null || other.dimension == null || dimension.equals(other.dimension)));
    }

    /** For messages: "a time", "a list(size)". */
    public String description() {
        return switch (shape) {
            case SCALAR -> dimension == null ? "a quantity" : dimension.description();
            case LIST -> dimension == null ? "a list" : "a " + this;
            case TEXT -> "text";
            case CHOICE -> choices.isEmpty() ? "a named choice" : "one of " + String.join(", ", choices);
            case UNKNOWN -> "unknown";
        };
    }

    /** As a kind declares it. */
    @Override
    public String toString() {
        return switch (shape) {
            case SCALAR -> dimension == null ? "any" : whole ? "count" : dimension.name();
            case LIST -> "list(" + item() + ")";
            case TEXT -> "text";
            case CHOICE -> choices.isEmpty() ? "choice" : "choice(" + String.join(", ", choices) + ")";
            case UNKNOWN -> "any";
        };
    }
}
