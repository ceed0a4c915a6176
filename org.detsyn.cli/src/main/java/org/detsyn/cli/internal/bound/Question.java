package org.detsyn.cli.internal.bound;

import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Arrivals;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.kernel.internal.queue.Slotted;

/**
 * One case, as it was typed. It has a cell for every field that a case needs.
 *
 * @param place what a message about the whole case starts with
 */
public record Question(String name, String place, Map<Field, Cell> cells) {
    public static Question ofOptions(Map<Field, String> options) {
        List<Field> missing = Field.missingFrom(options.keySet());
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    "give " + missing.stream().map(Field::option).collect(Collectors.joining(", "))
                            + ", or --table FILE.csv; detsyn bound --help has examples");
        }
        Map<Field, Cell> cells = new EnumMap<>(Field.class);
        options.forEach((field, text) -> cells.put(field, new Cell(field.option(), text.strip(), "")));
        return new Question("queue", "", cells);
    }

    public Answer answer() {
        Size size = values(Field.SIZE).get(0).asSize();
        List<Time> gaps = values(Field.GAPS).stream().map(Quantity::asTime).toList();
        Time jitter =
                values(Field.JITTER).stream().map(Quantity::asTime).findFirst().orElse(Time.ZERO);
        Size grant = values(Field.GRANT).get(0).asSize();
        Time period = values(Field.PERIOD).get(0).asTime();
        Optional<Rate> lineRate =
                values(Field.LINE_RATE).stream().map(Quantity::asRate).findFirst();
        try {
            Arrivals arrivals = new Arrivals(size, gaps, jitter);
            Map<Form, Answer.Figures> forms = new EnumMap<>(Form.class);
            for (Form form : lineRate.isPresent() ? List.of(Form.values()) : List.of(Form.EDGE)) {
                Slotted server = fitting(new Slotted(form, grant, period, lineRate.orElse(Rate.ZERO)));
                Answer.Figures.of(server.bound(arrivals)).ifPresent(figures -> forms.put(form, figures));
            }
            return new Answer(
                    name, arrivals.load(), grant.per(period), arrivals.load().during(period), forms);
        } catch (BadInputException problem) {
            throw new BadInputException(place + problem.getMessage(), problem);
        }
    }

    private List<Quantity> values(Field field) {
        Cell cell = cells.get(field);
        return cell == null ? List.of() : cell.values(field);
    }

    private static Slotted fitting(Slotted server) {
        if (!server.fits()) {
            throw new BadInputException("a grant of " + Quantities.exact(server.grant()) + " takes "
                    + Quantities.readable(server.duration(), RoundingMode.CEILING)
                    + " at the line rate, longer than the period of "
                    + Quantities.exact(server.period()) + "; lower the grant or raise the line rate");
        }
        return server;
    }
}
