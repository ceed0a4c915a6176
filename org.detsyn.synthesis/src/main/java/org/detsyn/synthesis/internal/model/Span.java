package org.detsyn.synthesis.internal.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.detsyn.card.dsl.internal.plain.Hop;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Point;

/**
 * What the path itself contributes, whatever the model: constant delays and buffers.
 *
 * @param elements the names of the elements and links, in order
 * @param delays those that the Card states, by element or link
 */
record Span(List<String> elements, Map<String, Point.Term> delays, Map<String, Size> buffers) {
    static Span of(Site site) {
        Scope deployed = site.scope();
        Map<String, Point.Term> delays = new LinkedHashMap<>();
        Map<String, Size> buffers = new HashMap<>();
        for (Hop hop : site.variant().path()) {
            Scope scope = hop.scope().with(deployed);
            String delay = hop.isLink() ? "delay" : "processing";
            if (scope.has(delay)) {
                delays.put(
                        hop.name(),
                        new Point.Term(
                                scope.fact(delay).name(),
                                scope.time(delay),
                                Facts.statedBehind(scope, List.of(delay))));
            }
            if (site.mechanism().at().contains(hop.name()) && scope.has("buffer")) {
                buffers.put(hop.name(), scope.size("buffer"));
            }
        }
        return new Span(site.variant().path().stream().map(Hop::name).toList(), delays, buffers);
    }

    Time total() {
        return sum(elements);
    }

    /** From leaving the queue of an element to the end of the span. */
    Time after(String element) {
        return sum(elements.subList(elements.indexOf(element) + 1, elements.size()));
    }

    private Time sum(List<String> names) {
        return names.stream()
                .map(delays::get)
                .filter(Objects::nonNull)
                .map(Point.Term::value)
                .reduce(Time.ZERO, Time::plus);
    }
}
