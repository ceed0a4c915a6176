package org.detsyn.generator.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Measure;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Json;
import org.detsyn.synthesis.internal.trial.Load;

/** A chart as data, for the chart script to draw. Its words are plain text, and its values are in base units. */
final class Figure {
    private final String title;
    private final Scale x;
    private final Scale y;
    private final List<Series> series = new ArrayList<>();
    private final List<Guide> guides = new ArrayList<>();
    private String caption = "";

    Figure(String title, Scale x, Scale y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** A series that stays empty is left out. */
    Series series(String name, Mark mark, Tone tone) {
        var added = new Series(name, mark, tone);
        series.add(added);
        return added;
    }

    Figure vertical(String label, Time at, Tone tone) {
        return guide(new Guide(x, label, at.magnitude().doubleValue(), tone));
    }

    Figure horizontal(String label, Time at, Tone tone) {
        return horizontal(label, at.magnitude(), tone);
    }

    Figure horizontal(String label, Rational at, Tone tone) {
        return guide(new Guide(y, label, at.doubleValue(), tone));
    }

    Figure deadline(Optional<Time> deadline) {
        deadline.ifPresent(limit -> horizontal("deadline " + Prose.down(limit), limit, Tone.RED));
        return this;
    }

    /** Where the deadlines differ, each has the colour of its regime's series. */
    Figure deadlines(Case<?> shown, List<String> regimes) {
        return deadlines(shown, regimes, Tone::inTurn);
    }

    /** Those of the two sides of a change. */
    Figure deadlines(Case<?> shown, Load from, Load to) {
        return deadlines(
                shown, List.of(from.flow().name(), to.flow().name()), side -> side == 0 ? Tone.BROWN : Tone.RED);
    }

    private Figure deadlines(Case<?> shown, List<String> regimes, IntFunction<Tone> tones) {
        if (regimes.stream().map(shown::deadline).distinct().count() == 1) {
            return deadline(shown.deadline(regimes.get(0)));
        }
        regimes.forEach(regime -> shown.deadline(regime)
                .ifPresent(limit -> horizontal(
                        "deadline of " + regime + ", " + Prose.down(limit),
                        limit,
                        tones.apply(regimes.indexOf(regime)))));
        return this;
    }

    Figure caption(String words) {
        caption = words;
        return this;
    }

    /** Empty if there is nothing to draw. */
    String html() {
        List<Series> drawn =
                series.stream().filter(each -> !each.strokes.isEmpty()).toList();
        if (drawn.isEmpty()) {
            return "";
        }
        ObjectNode chart = JsonNodeFactory.instance.objectNode();
        chart.set("x", x.json(false));
        chart.set("y", y.json(true));
        chart.putArray("series").addAll(drawn.stream().map(Series::json).toList());
        chart.putArray("guides").addAll(guides.stream().map(Guide::json).toList());
        String keys = Stream.concat(
                        drawn.stream().map(Series::key), guides.stream().map(Guide::key))
                .distinct()
                .collect(Collectors.joining());
        // Without a '<' no text can end the script element, or open a comment in it.
        String data = Json.canonical(chart).replace("<", "\\u003c");
        return PageTemplate.figure(title, caption, keys, data).toString();
    }

    private Figure guide(Guide guide) {
        guide.scale.see(guide.value);
        guides.add(guide);
        return this;
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Points that look alike. A line joins those of one stroke. */
    final class Series {
        private final String name;
        private final Mark mark;
        private final Tone tone;
        private final List<List<double[]>> strokes = new ArrayList<>();

        private Series(String name, Mark mark, Tone tone) {
            this.name = name;
            this.mark = mark;
            this.tone = tone;
        }

        void add(Measure<?> across, Measure<?> up) {
            add(across.magnitude(), up.magnitude());
        }

        void add(Rational across, Rational up) {
            if (strokes.isEmpty()) {
                strokes.add(new ArrayList<>());
            }
            x.see(across.doubleValue());
            y.see(up.doubleValue());
            strokes.get(strokes.size() - 1).add(new double[] {across.doubleValue(), up.doubleValue()});
        }

        /** A line by itself. */
        void stroke(Rational fromX, Rational fromY, Rational toX, Rational toY) {
            strokes.add(new ArrayList<>());
            add(fromX, fromY);
            add(toX, toY);
        }

        private ObjectNode json() {
            ObjectNode json = JsonNodeFactory.instance.objectNode();
            json.put("name", name).put("mark", name(mark)).put("tone", name(tone));
            var across = x.inUnit();
            var up = y.inUnit();
            ArrayNode all = json.putArray("strokes");
            for (List<double[]> stroke : strokes) {
                ArrayNode points = all.addArray();
                stroke.forEach(
                        point -> points.addArray().add(across.apply(point[0])).add(up.apply(point[1])));
            }
            return json;
        }

        private String key() {
            return PageTemplate.key(name(mark), name(tone), name).toString();
        }
    }

    private final class Guide {
        private final Scale scale;
        private final String label;
        private final double value;
        private final Tone tone;

        Guide(Scale scale, String label, double value, Tone tone) {
            this.scale = scale;
            this.label = label;
            this.value = value;
            this.tone = tone;
        }

        ObjectNode json() {
            return JsonNodeFactory.instance
                    .objectNode()
                    .put("vertical", scale.equals(x))
                    .put("value", scale.inUnit().apply(value))
                    .put("tone", name(tone));
        }

        String key() {
            return PageTemplate.key(scale.equals(x) ? "vertical" : "horizontal", name(tone), label)
                    .toString();
        }
    }
}
