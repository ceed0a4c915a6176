package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.text.Position;

/**
 * One way in which a carrier can serve the client.
 *
 * @param kinds its kind and those that it extends, nearest first
 * @param at the elements at which it queues, in path order
 * @param model the most specific one that applies
 */
public record Mechanism(
        String name,
        String doc,
        Position position,
        List<String> kinds,
        List<String> at,
        Scope scope,
        List<Parameter> controls,
        Optional<Model> model) {}
