package org.detsyn.card.dsl.internal.plain;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;

/**
 * What a regime asks of the carrier.
 *
 * @param scope that of the regime
 */
public record Requirement(Attribute attribute, Scope scope) {
    /** What can be required, and in which direction. */
    public enum Attribute {
        LATENCY("<="),
        JITTER("<="),
        THROUGHPUT(">="),
        LOSS("=");

        private final String operator;

        Attribute(String operator) {
            this.operator = operator;
        }

        public static Optional<Attribute> named(String label) {
            return Arrays.stream(values())
                    .filter(attribute -> attribute.label().equals(label))
                    .findFirst();
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The name under which a regime's scope has the limit. It differs from that of the fact {@code jitter}. */
        public String factName() {
            return "require." + label();
        }

        public String operator() {
            return operator;
        }

        public Dimension dimension() {
            return switch (this) {
                case LATENCY, JITTER -> Dimension.TIME;
                case THROUGHPUT -> Dimension.RATE;
                case LOSS -> Dimension.NONE;
            };
        }
    }

    public Quantity limit() {
        return scope.quantity(attribute.factName());
    }

    /** The position, doc and provenance of the limit. */
    public Fact fact() {
        return scope.fact(attribute.factName());
    }
}
