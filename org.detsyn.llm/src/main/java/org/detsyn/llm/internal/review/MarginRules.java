package org.detsyn.llm.internal.review;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Sizing;
import org.detsyn.synthesis.internal.workflow.Problem;
import org.detsyn.synthesis.internal.workflow.ProveTable;

/** Sets the planned {@code grantMargin} against what it has to pay for. */
final class MarginRules {
    private static final String MARGIN = "grantMargin";

    private MarginRules() {}

    static Stream<Diagnostic> belowFraming(Subject subject, Variant variant) {
        Optional<Rational> margin = Subject.magnitude(variant.scope(), MARGIN, Dimension.NONE);
        if (margin.isEmpty() || subject.problem().isEmpty()) {
            return Stream.empty();
        }
        return Site.all(subject.carrier(), variant).stream()
                .flatMap(site -> framings(subject.problem().get(), site).stream())
                .max(Comparator.comparing(Framing::share))
                .filter(worst -> worst.share().exceeds(margin.get()))
                .map(worst -> subject.warn(
                        "margin-below-framing",
                        variant.scope().fact(MARGIN),
                        "the margin is " + Words.percent(margin.get()) + ", but headers and padding alone add "
                                + Words.percent(worst.share()) + " to " + worst.regime() + " at "
                                + Words.up(worst.size()) + ". A grant planned by it would not keep up; raise it."))
                .stream();
    }

    static Stream<Diagnostic> belowCoding(Subject subject, Variant variant) {
        Scope scope = variant.scope();
        Optional<Rational> margin = Subject.magnitude(scope, MARGIN, Dimension.NONE);
        return Subject.magnitude(scope, "fecData", Dimension.SIZE)
                .filter(data -> data.signum() > 0)
                .flatMap(data -> Subject.magnitude(scope, "fecCodeword", Dimension.SIZE)
                        .map(codeword -> codeword.minus(data).dividedBy(data)))
                .filter(parity -> margin.filter(parity::exceeds).isPresent())
                .map(
                        parity -> subject.warn(
                                "margin-below-coding",
                                scope.fact(MARGIN),
                                "the margin is " + Words.percent(margin.orElseThrow()) + ", but FEC parity alone adds "
                                        + Words.percent(parity) + " on " + variant.name()
                                        + ". It can hold for the grant before coding, and not for capacity on the line; plan the line with the parity."))
                .stream();
    }

    /** What the first queue's framing adds to an arrival, as a share of it. */
    private record Framing(String regime, Size size, Rational share) {}

    private static List<Framing> framings(Problem problem, Site site) {
        try {
            return site.mechanism().model().stream()
                    .flatMap(model -> ProveTable.sizings(problem.flows(), site, model).stream()
                            .limit(1))
                    .flatMap(List::stream)
                    .flatMap(
                            sizing -> sizing.network().flow().samples().stream().map(size -> framing(sizing, size)))
                    .toList();
        } catch (ModelException | BadInputException unusable) {
            return List.of();
        }
    }

    private static Framing framing(Sizing sizing, Size size) {
        Size framed = sizing.at(size, sizing.highest()).hops().get(0).arrival();
        return new Framing(
                sizing.network().flow().name(), size, framed.minus(size).ratioTo(size));
    }
}
