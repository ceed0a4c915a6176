package org.detsyn.synthesis.internal.workflow;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.synthesis.internal.contract.Fact;
import org.detsyn.synthesis.internal.model.Facts;
import org.detsyn.synthesis.internal.model.Site;

/** Looks up the facts that a handler may see, by their plain or qualified names. */
final class FactFinder {
    private final List<Fact> facts;
    private final String mechanism;

    FactFinder(Problem problem, Site site) {
        facts = Stream.concat(Facts.of(site.variant()).stream(), problem.declaration().facts().stream())
                .toList();
        mechanism = site.name();
    }

    String describe(String name) {
        return matches(name).stream()
                .map(fact -> fact.name() + " = " + fact.value() + " (" + fact.provenance()
                        + (fact.source().isEmpty() ? "" : ": " + fact.source()) + ")")
                .collect(Collectors.joining("; "));
    }

    String qualify(String name) {
        return matches(name).get(0).name();
    }

    /** The mechanism's own fact comes first, as it does in a model. */
    private List<Fact> matches(String name) {
        List<Fact> found = facts.stream()
                .filter(fact -> fact.name().equals(name) || fact.name().endsWith("." + name))
                .sorted(Comparator.comparing(fact -> !fact.name().startsWith(mechanism + ".")))
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException("there is no fact '" + name + "'. The facts are: "
                    + facts.stream().map(Fact::name).collect(Collectors.joining(", ")));
        }
        return found;
    }
}
