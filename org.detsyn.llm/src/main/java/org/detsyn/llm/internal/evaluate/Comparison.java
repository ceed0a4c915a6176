package org.detsyn.llm.internal.evaluate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.contract.Candidate;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.workflow.Verdicts;

/** Sets one draw's candidates against those of the reference. */
record Comparison(Outcome reference, Outcome drawn) {
    /** Two models may both be right and still count a few bytes differently. */
    private static final Rational TOLERANCE = Rational.of(1, 100);

    /** Whether the reference judged any mechanism. That of a carrier with no kind and no model did not. */
    static boolean canJudgeBy(Outcome reference) {
        return candidates(reference).values().stream().anyMatch(Comparison::isJudged);
    }

    /** Whether every mechanism was judged, and by a model wherever the reference has one. */
    boolean isValid() {
        return candidates(drawn).values().stream().allMatch(Comparison::isJudged)
                && agree((expected, found) ->
                        expected.model().isEmpty() || found.model().isPresent());
    }

    boolean hasSameVerdicts() {
        return agree((expected, found) ->
                expected.admitted() == found.admitted() && served(expected).equals(served(found)));
    }

    boolean hasSameSelection() {
        return selection(reference).equals(selection(drawn));
    }

    boolean hasSameBounds() {
        return agree((expected, found) -> expected.bound().isEmpty()
                || excess(expected, found)
                        .filter(share -> !share.max(share.negate()).exceeds(TOLERANCE))
                        .isPresent());
    }

    /** For each mechanism with a bound in both, the share by which the draw's worst bound is the greater. */
    Stream<Rational> excesses() {
        Map<String, Candidate> found = candidates(drawn);
        return candidates(reference).entrySet().stream()
                .flatMap(expected -> Optional.ofNullable(found.get(expected.getKey()))
                        .flatMap(other -> excess(expected.getValue(), other))
                        .stream());
    }

    private boolean agree(BiPredicate<Candidate, Candidate> test) {
        Map<String, Candidate> found = candidates(drawn);
        return candidates(reference).entrySet().stream()
                .filter(expected -> isJudged(expected.getValue()))
                .allMatch(expected -> Optional.ofNullable(found.get(expected.getKey()))
                        .filter(other -> test.test(expected.getValue(), other))
                        .isPresent());
    }

    private static boolean isJudged(Candidate candidate) {
        return candidate.model().isPresent() || !candidate.points().isEmpty();
    }

    private static Optional<Rational> excess(Candidate expected, Candidate found) {
        return expected.bound()
                .flatMap(bound -> found.bound().map(other -> other.minus(bound).ratioTo(bound)));
    }

    private static Set<String> served(Candidate candidate) {
        return candidate.points().stream()
                .filter(Point::admitted)
                .map(Point::regime)
                .collect(Collectors.toSet());
    }

    private static List<Optional<String>> selection(Outcome outcome) {
        return outcome.legs().stream()
                .flatMap(leg -> leg.variants().stream())
                .map(variant -> variant.selected().map(Candidate::mechanism))
                .toList();
    }

    private static Map<String, Candidate> candidates(Outcome outcome) {
        Map<String, Candidate> candidates = new LinkedHashMap<>();
        for (Verdicts leg : outcome.legs()) {
            leg.variants()
                    .forEach(variant -> variant.candidates()
                            .forEach(candidate -> candidates.put(
                                    leg.problem().carrier().name() + "." + variant.name() + "." + candidate.mechanism(),
                                    candidate)));
        }
        return candidates;
    }
}
