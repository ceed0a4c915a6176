package org.detsyn.card.dsl.ide.internal.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.synthesis.internal.Preview;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.workflow.FoldDeclaration;
import org.detsyn.synthesis.internal.workflow.Problem;

/** The outlooks of all mechanisms of one variant. */
record Prospects(Carrier carrier, Variant variant, List<Outlook> outlooks) {

    static List<Prospects> of(Request request, Leg leg) {
        Problem problem = FoldDeclaration.into(request, leg);
        boolean shared = request.legs().size() > 1;
        return leg.carrier().variants().stream()
                .map(variant -> new Prospects(
                        leg.carrier(),
                        variant,
                        Site.all(leg.carrier(), variant).stream()
                                .map(site -> Outlook.of(problem, site, shared))
                                .toList()))
                .toList();
    }

    /** To put before a remark, if the carrier has other variants. */
    String label() {
        return carrier.variants().size() > 1 ? variant.name() + ": " : "";
    }

    /** Of the mechanisms that have a bound, the one that serves the most regimes, and those the fastest. */
    Optional<Outlook> best() {
        return outlooks.stream()
                .filter(Outlook::isKnown)
                .min(Comparator.comparing((Outlook outlook) -> -outlook.served())
                        .thenComparing(Outlook::tightest, Outlook.byTightness()));
    }

    Optional<Preview> best(int regime) {
        return outlooks.stream()
                .filter(Outlook::isKnown)
                .map(outlook -> outlook.previews().get(regime))
                .min(Outlook.byTightness());
    }

    /** The mechanisms that the kernel cannot judge. */
    List<String> unknown() {
        return outlooks.stream()
                .filter(outlook -> !outlook.isKnown())
                .map(outlook -> outlook.site().name())
                .toList();
    }
}
