package org.detsyn.synthesis.internal.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Client;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Fact.Role;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.synthesis.internal.contract.Fact;

/** Lists a Card's facts as the contract records them. */
public final class Facts {
    private Facts() {}

    /** Those that the declaration rests on. Any other serves only a state, and is private. */
    public static List<Fact> of(Client client) {
        List<Fact> ofRegimes = of(client.regimes().stream().map(regime -> regime.scope()));
        Set<String> declared = new HashSet<>(List.of("lead", "spacing"));
        List<Fact> all = Stream.concat(of(Stream.of(client.scope())).stream(), ofRegimes.stream())
                .toList();
        ofRegimes.forEach(fact -> declared.add(fact.name()));
        int known = 0;
        while (declared.size() > known) {
            known = declared.size();
            declared.addAll(all.stream()
                    .filter(fact -> declared.contains(fact.name()))
                    .flatMap(fact -> fact.restsOn().stream())
                    .toList());
        }
        return all.stream().filter(fact -> declared.contains(fact.name())).toList();
    }

    public static List<Fact> of(Variant variant) {
        return of(scopes(variant));
    }

    /** The variant's own scope, and those of its elements, links and mechanisms. */
    public static Stream<Scope> scopes(Variant variant) {
        return Stream.of(
                        Stream.of(variant.scope()),
                        variant.path().stream().map(hop -> hop.scope()),
                        variant.mechanisms().stream().map(Mechanism::scope))
                .flatMap(Function.identity());
    }

    public static List<Fact> of(Stream<Scope> scopes) {
        return scopes.flatMap(scope -> scope.facts().stream().map(fact -> recorded(scope, fact.name())))
                .toList();
    }

    private static Fact recorded(Scope scope, String name) {
        var fact = scope.fact(name);
        Optional<Provenance> provenance = fact.provenance();
        // The Card's provenance is that of the range. The value within it is the request's.
        if (fact.role() == Role.REGISTRATION) {
            provenance = Optional.of(new Provenance(
                    "request",
                    "within " + scope.range(name)
                            + provenance.map(ofRange -> " " + ofRange).orElse("")));
        }
        return new Fact(
                name,
                valueOf(scope, name),
                provenance.map(Provenance::tag).orElse("derived"),
                provenance.map(Provenance::source).orElse(""),
                fact.names());
    }

    /** The names of the facts with a provenance on which any of these rest. */
    static List<String> statedBehind(Scope scope, List<String> names) {
        return names.stream()
                .flatMap(name -> scope.restsOn(name).stream())
                .filter(fact -> fact.provenance().isPresent())
                .map(fact -> fact.name())
                .distinct()
                .toList();
    }

    /** A range, an external fact and whatever rests on either have no one value, and are given as written. */
    private static String valueOf(Scope scope, String name) {
        try {
            return scope.value(name).toString();
        } catch (EvaluationException noValue) {
            return scope.fact(name).expression();
        }
    }
}
