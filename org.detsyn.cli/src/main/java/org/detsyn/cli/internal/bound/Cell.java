package org.detsyn.cli.internal.bound;

import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Units;

/**
 * The text of one value: a quantity or a Card expression.
 *
 * @param label what to call it in a message
 * @param unit the unit of bare numbers, or empty if there is none
 */
record Cell(String label, String text, String unit) {
    /** Only these need the Card parser, which takes a while to start. */
    private static final Pattern EXPRESSION = Pattern.compile("[\\[(*]|[^eE][+-]|/ ?[0-9.]++ ?[^0-9.]|/ ?[0-9]*+\\.");

    private static final Pattern UNBRACKETED_LIST = Pattern.compile("[^\\[(,]*\\p{L},");
    private static final Pattern BARE_NUMBER = Pattern.compile("[+-]?[0-9.]++(?:[eE][+-]?[0-9]++)?");

    /** One value that is not negative, or for the gaps a list of them; throws {@link BadInputException}. */
    List<Quantity> values(Field field) {
        try {
            List<Quantity> values = parse();
            if (values.size() != 1 && field != Field.GAPS) {
                throw new BadInputException("one value is needed, not a list");
            }
            return values.stream().map(value -> checked(value, field)).toList();
        } catch (BadInputException problem) {
            throw new BadInputException(label + ": " + problem.getMessage(), problem);
        }
    }

    private List<Quantity> parse() {
        if (text.matches("\\[ *]")) {
            throw new BadInputException("the list is empty; give at least one value");
        }
        if (UNBRACKETED_LIST.matcher(text).lookingAt()) {
            return new Cell(label, "[" + text + "]", unit).parse();
        }
        if (!EXPRESSION.matcher(text).find()) {
            return List.of(Quantities.parse(BARE_NUMBER.matcher(text).matches() ? text + " " + unit : text));
        }
        Value value = evaluate();
        if (value instanceof Value.Items list) {
            return list.items();
        }
        if (value instanceof Value.Scalar scalar) {
            return List.of(scalar.quantity());
        }
        throw new BadInputException(value + " is not a quantity");
    }

    /** As an override the text is parsed by itself, so it cannot be anything but an expression. */
    private Value evaluate() {
        Loaded card = Cards.parse(label, "carrier Calculator { value = external }", List.of("value=" + text));
        for (Diagnostic problem : card.diagnostics()) {
            if (problem.isError()) {
                throw new BadInputException(problem.message());
            }
        }
        return card.carriers().get(0).variants().get(0).scope().value("value");
    }

    private Quantity checked(Quantity value, Field field) {
        boolean bare = value.dimension().equals(Dimension.NONE);
        Quantity whole = bare ? Units.find(unit).map(value::times).orElse(value) : value;
        if (!whole.dimension().equals(field.dimension())) {
            // This lets a bare zero pass, and words the refusal of anything else.
            whole = Quantities.parse(Quantities.readable(whole, RoundingMode.UP), field.dimension());
        }
        boolean mayBeZero = field == Field.JITTER || field == Field.GAPS;
        if (whole.magnitude().signum() < (mayBeZero ? 0 : 1)) {
            throw new BadInputException(whole + (mayBeZero ? " must not be negative" : " must be above zero"));
        }
        return whole;
    }
}
