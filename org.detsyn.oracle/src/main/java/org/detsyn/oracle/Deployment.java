package org.detsyn.oracle;

import java.util.List;
import java.util.Map;

/**
 * One mechanism of one carrier, over the span that the traffic crosses.
 *
 * @param carrierKinds the carrier's kind and those it extends; empty if it has none
 * @param mechanismKinds the same for the mechanism
 * @param facts the carrier's and the mechanism's by plain name, the defaults of their kinds included
 * @param span the elements and links in order, ingress and egress included
 */
public record Deployment(
        String carrier,
        List<String> carrierKinds,
        String mechanism,
        List<String> mechanismKinds,
        Map<String, Value> facts,
        List<Hop> span) {
    public Deployment {
        carrierKinds = List.copyOf(carrierKinds);
        mechanismKinds = List.copyOf(mechanismKinds);
        facts = Map.copyOf(facts);
        span = List.copyOf(span);
    }

    /** What a hop does besides delaying each packet by its {@code processing} or {@code delay}. */
    public enum Role {
        /** An element that the mechanism is {@code at}. */
        QUEUE,
        /** Any other element. */
        ELEMENT,
        LINK
    }

    /** An element or a link, with its facts by plain name. */
    public record Hop(String name, Role role, Map<String, Value> facts) {
        public Hop {
            facts = Map.copyOf(facts);
        }
    }
}
