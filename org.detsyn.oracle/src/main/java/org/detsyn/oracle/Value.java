package org.detsyn.oracle;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The value of a fact, in seconds, bytes and metres. */
public sealed interface Value {
    static Value of(BigFraction value) {
        return new Scalar(value, value, value);
    }

    /** The value that a registration parameter takes, and the ends of its range. */
    static Value within(BigFraction value, BigFraction low, BigFraction high) {
        return new Scalar(value, low, high);
    }

    static Value of(List<BigFraction> values) {
        return new Series(values);
    }

    static Value of(String text) {
        return new Text(text);
    }

    /** A quantity. Unless it has a range, both ends equal the value. */
    record Scalar(BigFraction value, BigFraction low, BigFraction high) implements Value {}

    /** A list of quantities. */
    record Series(List<BigFraction> values) implements Value {
        public Series {
            values = List.copyOf(values);
        }
    }

    /** A text, or the name of a choice. */
    record Text(String text) implements Value {}
}
