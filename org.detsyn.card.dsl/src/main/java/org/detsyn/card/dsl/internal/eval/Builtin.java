package org.detsyn.card.dsl.internal.eval;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The operators and functions. */
public enum Builtin {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    LIST("[]"),
    MIN("min(a, b, ...)", 1, Integer.MAX_VALUE, "The least of some quantities or lists."),
    MAX("max(a, b, ...)", 1, Integer.MAX_VALUE, "The greatest of some quantities or lists."),
    SUM("sum(a, b, ...)", 1, Integer.MAX_VALUE, "The total of some quantities or lists."),
    GCD("gcd(a, b, ...)", 1, Integer.MAX_VALUE, "The greatest quantity of which each is a multiple."),
    FLOOR("floor(x)", 1, 1, "Rounds a plain number down, or a size down to whole bytes."),
    CEIL("ceil(x)", 1, 1, "Rounds a plain number up, or a size up to whole bytes."),
    REPEAT("repeat(n, x)", 2, 2, "A list of n copies of a quantity, or of a list's items."),
    LENGTH("length(x)", 1, 1, "The number of items in a list, or of letters in a text."),
    UPPER("upper(fact)", 1, 1, "The upper end of a fact's declared range, or else its value."),
    LOWER("lower(fact)", 1, 1, "The lower end of a fact's declared range, or else its value."),
    IF("if(condition, a, b)", 3, 3, "a if the condition holds, and otherwise b. Only that one is evaluated."),
    GIVEN("given(fact)", 1, 1, "Whether an optional fact is supplied."),
    POSITIONS("positions(text, letter)", 2, 2, "Where a letter stands in a text, counting from 0."),
    MULTIPLES_AMONG("multiplesAmong(list, n)", 2, 2, "The items of a list that are multiples of n."),
    FRAMED(
            "framed(size, packet, maxPayload, header, minPayload[, alignment])",
            5,
            6,
            "The bytes sent when size is cut into packets, each packet is cut at maxPayload, and each piece is padded"
                    + " to minPayload and alignment and gains a header.");

    private final String signature;
    private final int fewest;
    private final int most;
    private final String doc;

    Builtin(String operator) {
        this(operator, 1, Integer.MAX_VALUE, "");
    }

    Builtin(String signature, int fewest, int most, String doc) {
        this.signature = signature;
        this.fewest = fewest;
        this.most = most;
        this.doc = doc;
    }

    /** Those that are called by name. */
    public static List<Builtin> functions() {
        return Arrays.stream(values()).filter(builtin -> !builtin.doc.isEmpty()).toList();
    }

    static Optional<Builtin> named(String label) {
        return Arrays.stream(values())
                .filter(builtin -> builtin.label().equals(label))
                .findFirst();
    }

    /** The sign or the name. */
    public String label() {
        int bracket = signature.indexOf('(');
        return bracket < 0 ? signature : signature.substring(0, bracket);
    }

    public String signature() {
        return signature;
    }

    public String doc() {
        return doc;
    }

    boolean takes(int arguments) {
        return arguments >= fewest && arguments <= most;
    }
}
