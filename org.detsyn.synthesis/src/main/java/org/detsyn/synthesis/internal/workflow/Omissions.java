package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.plain.Hop;
import org.detsyn.synthesis.internal.contract.Finding;
import org.detsyn.synthesis.internal.model.Site;

/** What a span seems to leave out. The oracle is set up from the same Card, so it would never notice. */
final class Omissions {
    private Omissions() {}

    /** Refuses a mechanism that passes over an element of the very kind at which it queues elsewhere. */
    static void requireEveryQueue(Site site) throws Refusal {
        List<String> at = site.mechanism().at();
        Set<String> queueing = at.stream()
                .flatMap(element -> site.variant().hop(element).kinds().stream())
                .filter(kind -> !kind.equals("Element"))
                .collect(Collectors.toSet());
        for (Hop hop : site.variant().path()) {
            if (!at.contains(hop.name()) && hop.kinds().stream().anyMatch(queueing::contains)) {
                throw Refusal.at(
                        3,
                        hop.name() + " is a " + hop.kinds().get(0)
                                + " on the span, and nothing would bound its queue. Add it to the mechanism's 'at', or make it a plain element if traffic never queues there.");
            }
        }
    }

    static List<Finding> findings(Site site) {
        List<Finding> findings = new ArrayList<>();
        List<Hop> path = site.variant().path();
        for (int index = 0; index < path.size(); index++) {
            Hop hop = path.get(index);
            if (hop.isLink() && hop.scope().facts().isEmpty()) {
                findings.add(new Finding(hop.name(), "this link states no delay, so the bound counts none for it."));
            }
            if (!hop.isLink() && index > 0 && !path.get(index - 1).isLink()) {
                findings.add(new Finding(
                        hop.name(),
                        "no link leads to it from " + path.get(index - 1).name()
                                + ", so the bound counts no time for the way there."));
            }
            if (hop.scope().has("buffer") && !site.mechanism().at().contains(hop.name())) {
                findings.add(new Finding(
                        hop.name() + ".buffer",
                        site.name() + " is not at " + hop.name()
                                + ", so the bound counts no queueing and no loss there."));
            }
        }
        return findings;
    }
}
