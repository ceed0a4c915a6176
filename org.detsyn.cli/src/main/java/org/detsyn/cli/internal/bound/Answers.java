package org.detsyn.cli.internal.bound;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.detsyn.cli.internal.bound.Answer.Figures;
import org.detsyn.kernel.internal.quantity.Measure;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.queue.Form;
import org.detsyn.synthesis.internal.Json;

/** Prints bounds. Whatever is rounded is rounded up. */
public final class Answers {
    private static final int JSON_DECIMALS = 9;
    private static final String ROW = "  %-6s  %11s  %11s  %11s  %16s  %s\n";

    private Answers() {}

    public static String json(List<Answer> answers) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        answers.forEach(answer -> fill(list.addObject(), answer));
        return Json.pretty(list);
    }

    private static void fill(ObjectNode node, Answer answer) {
        node.put("name", answer.name()).put("stable", answer.stable());
        answer.forms()
                .forEach((form, figures) ->
                        node.put(name(form) + "Us", decimal(figures.delay().micros())));
        Figures edge = answer.forms().get(Form.EDGE);
        if (edge != null) {
            node.put("worstArrival", edge.worst().k());
        }
        ObjectNode exact = node.putObject("exact");
        ObjectNode forms = node.putObject("forms");
        answer.forms().forEach((form, figures) -> {
            exact.put(name(form) + "Us", figures.delay().micros().toString());
            forms.putObject(name(form))
                    .put("worstArrival", figures.worst().k())
                    .put("firstArrival", figures.worst().first())
                    .put("backlogBytes", decimal(figures.backlog().bytes()))
                    .put("spreadUs", decimal(figures.spread().micros()))
                    .put("departingJitterUs", decimal(figures.departingJitter().micros()));
        });
    }

    private static BigDecimal decimal(Rational value) {
        BigDecimal digits = value.round(JSON_DECIMALS, RoundingMode.CEILING).stripTrailingZeros();
        return digits.setScale(Math.max(1, digits.scale()), RoundingMode.UNNECESSARY);
    }

    public static String text(List<Answer> answers) {
        return answers.stream().map(Answers::text).collect(Collectors.joining("\n"));
    }

    private static String text(Answer answer) {
        String name = answer.name().replaceAll("\\p{Cc}", " ");
        String load = "a load of " + readable(answer.load()) + " on " + readable(answer.granted()) + " granted";
        if (!answer.stable()) {
            Size needed = new Size(answer.leastGrant().bytes().ceil());
            return name + ": unstable, " + load + "; a grant of " + Quantities.exact(needed) + " would be stable\n";
        }
        StringBuilder text = new StringBuilder(name + ": stable, " + load + "\n");
        text.append(ROW.formatted("form", "delay", "backlog", "spread", "departing jitter", "worst arrival"));
        answer.forms()
                .forEach((form, figures) -> text.append(ROW.formatted(
                        name(form),
                        readable(figures.delay()),
                        readable(figures.backlog()),
                        readable(figures.spread()),
                        readable(figures.departingJitter()),
                        figures.worst().k() + " after arrival "
                                + figures.worst().first())));
        return text.toString();
    }

    private static String readable(Measure<?> value) {
        return Quantities.readable(value, RoundingMode.CEILING);
    }

    private static String name(Form form) {
        return form.name().toLowerCase(Locale.ROOT);
    }
}
