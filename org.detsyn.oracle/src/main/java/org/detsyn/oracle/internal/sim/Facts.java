package org.detsyn.oracle.internal.sim;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Deployment;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.oracle.Value;

/** Reads facts, and names any that the simulator cannot use. */
public final class Facts {
    private final String prefix;
    private final Map<String, Value> values;

    private Facts(String prefix, Map<String, Value> values) {
        this.prefix = prefix;
        this.values = values;
    }

    public static Facts of(Deployment deployment) {
        return new Facts("", deployment.facts());
    }

    public static Facts of(Deployment.Hop hop) {
        return new Facts(hop.name() + ".", hop.facts());
    }

    /** These facts, with each control in the place of the fact of its name. */
    public Facts with(Map<String, BigFraction> controls) {
        var merged = new HashMap<>(values);
        controls.forEach((name, value) -> merged.put(name, Value.of(value)));
        return new Facts(prefix, merged);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** A quantity that is not negative. */
    public BigFraction amount(String name) {
        BigFraction value = scalar(name).value();
        if (value.signum() < 0) {
            throw unusable(name, "must not be negative");
        }
        return value;
    }

    public BigFraction amountOrZero(String name) {
        return has(name) ? amount(name) : BigFraction.ZERO;
    }

    public BigFraction positive(String name) {
        if (scalar(name).value().signum() <= 0) {
            throw unusable(name, "must be more than zero");
        }
        return amount(name);
    }

    /** The upper end of a quantity's range. */
    public BigFraction upper(String name) {
        BigFraction high = scalar(name).high();
        return high.compareTo(amount(name)) > 0 ? high : amount(name);
    }

    public long picosOrZero(String name) {
        return Exact.picos(amountOrZero(name), prefix + name);
    }

    /** A whole number of bytes, no less than {@code least}. */
    public int bytes(String name, int least) {
        return whole(name, least, Limits.BYTES, " of bytes");
    }

    public int count(String name, long most) {
        return whole(name, 1, most, "");
    }

    /** The whole bytes that fit in a size. */
    public long wholeBytesIn(String name) {
        return floorBytes(amount(name), name);
    }

    /** The whole bytes that fit in a size computed from the named fact. */
    public long floorBytes(BigFraction size, String name) {
        if (size.compareTo(BigFraction.of(Limits.BYTES)) > 0) {
            throw unusable(name, "gives more than the 1 GiB at a time that the oracle can simulate");
        }
        return Exact.floor(size).longValue();
    }

    public String text(String name) {
        if (value(name) instanceof Value.Text text) {
            return text.text();
        }
        throw unusable(name, "must be a text");
    }

    public ScenarioException unusable(String name, String problem) {
        return new ScenarioException(prefix + name, problem);
    }

    private int whole(String name, long least, long most, String unit) {
        BigFraction value = scalar(name).value();
        if (!Exact.isWhole(value)
                || value.compareTo(BigFraction.of(least)) < 0
                || value.compareTo(BigFraction.of(most)) > 0) {
            throw unusable(name, "must be a whole number" + unit + " from " + least + " to " + most + ", not " + value);
        }
        return value.intValue();
    }

    private Value.Scalar scalar(String name) {
        if (value(name) instanceof Value.Scalar scalar) {
            return scalar;
        }
        throw unusable(name, "must be one quantity");
    }

    private Value value(String name) {
        Value value = values.get(name);
        if (value == null) {
            throw unusable(name, "has no value, and the oracle needs one");
        }
        return value;
    }
}
