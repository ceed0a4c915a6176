package org.detsyn.kernel.internal.quantity;

/** The exponents of time, data and length in a quantity. */
public record Dimension(int time, int data, int length) {
    public static final Dimension NONE = new Dimension(0, 0, 0);
    public static final Dimension TIME = new Dimension(1, 0, 0);
    public static final Dimension SIZE = new Dimension(0, 1, 0);
    public static final Dimension LENGTH = new Dimension(0, 0, 1);
    public static final Dimension RATE = new Dimension(-1, 1, 0);
    public static final Dimension FREQUENCY = new Dimension(-1, 0, 0);

    public Dimension times(Dimension other) {
        return new Dimension(time + other.time, data + other.data, length + other.length);
    }

    public Dimension dividedBy(Dimension other) {
        return new Dimension(time - other.time, data - other.data, length - other.length);
    }

    /** For messages: "a time", "a plain number". */
    public String description() {
        return equals(NONE) ? "a plain number" : "a " + name();
    }

    /** As a kind declares it: {@code rate}, {@code time / length}. */
    public String name() {
        if (equals(RATE)) {
            return "rate";
        }
        if (equals(FREQUENCY)) {
            return "frequency";
        }
        String product = "ratio" + factors(1) + factors(-1);
        return product.replace("ratio * ", "");
    }

    private String factors(int sign) {
        String operator = sign > 0 ? " * " : " / ";
        return (operator + "size").repeat(Math.max(0, sign * data))
                + (operator + "time").repeat(Math.max(0, sign * time))
                + (operator + "length").repeat(Math.max(0, sign * length));
    }
}
