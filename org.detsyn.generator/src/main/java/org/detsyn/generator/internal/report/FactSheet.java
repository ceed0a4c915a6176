package org.detsyn.generator.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Fact;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Variant;

/** The facts of one boundary. A fact that all variants share appears once. */
final class FactSheet {
    private static final String ASSUMED = "assumed";

    private final Boundary boundary;
    private final Map<String, Map<Fact, List<String>>> variantsByFactByName = new LinkedHashMap<>();
    private final Map<String, Set<String>> termsByFact = new HashMap<>();

    FactSheet(Boundary boundary) {
        this.boundary = boundary;
        boundary.variants()
                .forEach(variant -> factsOf(variant)
                        .forEach(fact -> variantsByFactByName
                                .computeIfAbsent(fact.name(), name -> new LinkedHashMap<>())
                                .computeIfAbsent(fact, unseen -> new ArrayList<>())
                                .add(variant.name())));
        boundary.variants().stream()
                .flatMap(FactSheet::termsOf)
                .forEach(term -> term.facts()
                        .forEach(fact -> termsByFact
                                .computeIfAbsent(fact, name -> new LinkedHashSet<>())
                                .add(term.name())));
    }

    List<Fact> all() {
        return variantsByFactByName.values().stream()
                .flatMap(facts -> facts.keySet().stream())
                .toList();
    }

    /** Those behind a latency term first, and without those of mechanisms that no variant selects. */
    List<Fact> assumed() {
        Set<String> selected = boundary.variants().stream()
                .map(variant -> variant.guarantee().mechanism())
                .collect(Collectors.toSet());
        List<String> others = boundary.variants().stream()
                .flatMap(variant -> variant.candidates().stream())
                .map(Candidate::mechanism)
                .filter(mechanism -> !selected.contains(mechanism))
                .toList();
        return all().stream()
                .filter(fact -> fact.provenance().equals(ASSUMED)
                        && others.stream().noneMatch(other -> fact.name().startsWith(other + ".")))
                .sorted(Comparator.comparing(fact -> termsOn(fact).isEmpty()))
                .toList();
    }

    /** The variants in which a fact reads as it does here; empty if that is all of them. */
    List<String> onlyIn(Fact fact) {
        List<String> variants =
                variantsByFactByName.getOrDefault(fact.name(), Map.of()).getOrDefault(fact, List.of());
        return variants.size() == boundary.variants().size() ? List.of() : variants;
    }

    /** The id of a fact's row in the list of all facts. */
    String anchor(Fact fact) {
        return String.join(
                "-",
                Stream.concat(
                                Stream.of(boundary.carrier().name(), fact.name()),
                                onlyIn(fact).stream().limit(1))
                        .toList());
    }

    Optional<Fact> find(Variant variant, String name) {
        return variantsByFactByName.getOrDefault(name, Map.of()).entrySet().stream()
                .filter(entry -> entry.getValue().contains(variant.name()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The terms of the selected mechanisms' latency bounds that rest on a fact. */
    Set<String> termsOn(Fact fact) {
        return termsByFact.getOrDefault(fact.name(), Set.of());
    }

    private static Stream<Point.Term> termsOf(Variant variant) {
        return variant.selected().points().stream()
                .flatMap(point -> point.bound().stream())
                .flatMap(bound -> bound.terms().stream());
    }

    private Stream<Fact> factsOf(Variant variant) {
        return Stream.concat(boundary.declaration().facts().stream(), variant.facts().stream());
    }
}
