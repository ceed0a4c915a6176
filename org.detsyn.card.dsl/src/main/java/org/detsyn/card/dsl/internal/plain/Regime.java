package org.detsyn.card.dsl.internal.plain;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.text.Position;

/**
 * One pattern of traffic. Its scope has {@code size}, which may be a range, and {@code gaps}, {@code packet} and
 * {@code jitter}, which do not vary with it.
 */
public record Regime(String name, String doc, Position position, Scope scope, List<Requirement> requirements) {
    public Optional<Requirement> requirement(Requirement.Attribute attribute) {
        return requirements.stream()
                .filter(requirement -> requirement.attribute() == attribute)
                .findFirst();
    }
}
