package org.detsyn.card.dsl.ide.internal.bounds;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.ExternalFactException;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.text.Spelling;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.synthesis.internal.Preview;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Shortfall;
import org.detsyn.synthesis.internal.table.Sizing;
import org.detsyn.synthesis.internal.workflow.Problem;
import org.detsyn.synthesis.internal.workflow.ProveTable;

/**
 * How one mechanism of one variant would serve the client.
 *
 * @param previews one for each regime; none if the kernel cannot tell
 * @param obstacle why it cannot
 */
record Outlook(Site site, List<Preview> previews, String obstacle) {
    static final String UNVERIFIED = ", unverified";

    /** Where a deadline is shared, the bound that counts is the one with the largest grant. */
    static Outlook of(Problem problem, Site site, boolean shared) {
        Optional<Model> model = site.mechanism().model();
        if (model.isEmpty()) {
            return new Outlook(site, List.of(), "it has no model, so only synthesis can judge it");
        }
        try {
            List<Preview> previews = Preview.of(problem, site);
            // A preview keeps quiet about a model that fails, and sizing it again brings out the reason.
            List<List<Sizing>> choices =
                    shared || previews.isEmpty() ? ProveTable.sizings(problem.flows(), site, model.get()) : List.of();
            List<Preview> shown = IntStream.range(0, previews.size())
                    .mapToObj(regime -> shared ? fastest(previews.get(regime), choices, regime) : previews.get(regime))
                    .toList();
            return new Outlook(site, shown, "synthesis will say why");
        } catch (ExternalFactException e) {
            return new Outlook(site, List.of(), "it needs " + e.fact() + ", which is external");
        } catch (EvaluationException e) {
            return new Outlook(site, List.of(), e.diagnostic().message());
        } catch (ModelException | BadInputException e) {
            return new Outlook(site, List.of(), String.valueOf(e.getMessage()));
        }
    }

    private static Preview fastest(Preview preview, List<List<Sizing>> choices, int regime) {
        Bound<Time> bound =
                choices.stream().map(sizings -> sizings.get(regime).fastest()).reduce(Bound.infinite(), Bound::min);
        return new Preview(preview.site(), preview.flow(), bound, preview.shortfall());
    }

    boolean isKnown() {
        return !previews.isEmpty();
    }

    long served() {
        return previews.stream()
                .filter(preview -> preview.shortfall().isEmpty())
                .count();
    }

    /** Of a known one: the regime that it serves with the least room or, if it serves none, that it misses by most. */
    Preview tightest() {
        return previews.stream()
                .filter(preview -> preview.shortfall().isEmpty())
                .max(byTightness())
                .orElseGet(() -> Collections.max(previews, byTightness()));
    }

    /** The one that serves before one that does not, and then by the share of the deadline that it takes. */
    static Comparator<Preview> byTightness() {
        return Comparator.comparing((Preview preview) -> preview.shortfall().isPresent())
                .thenComparing(preview -> !preview.bound().isFinite())
                .thenComparing(preview -> preview.bound()
                        .finite()
                        .flatMap(bound -> deadline(preview.flow())
                                .filter(limit -> limit.signum() > 0)
                                .map(bound::ratioTo))
                        .orElse(Rational.ZERO))
                .thenComparing(preview -> preview.bound().finite().orElse(Time.ZERO));
    }

    static Optional<Time> deadline(Flow flow) {
        return flow.requirements().latency();
    }

    /** "98.9 us of 100 us, unverified", or what stands in the way. */
    String summary(boolean shared) {
        if (!isKnown()) {
            return "no bound: " + obstacle;
        }
        Preview tightest = tightest();
        List<String> missed = previews.stream()
                .filter(preview -> preview.shortfall().isPresent())
                .map(preview -> preview.flow().name())
                .toList();
        String regimes = "serves " + served() + " of " + previews.size() + " regimes"
                + (missed.isEmpty() || served() == 0 ? "" : ", not " + Spelling.list(missed))
                + "; " + tightest.flow().name() + " is tightest: ";
        return (previews.size() == 1 ? "" : regimes) + summary(tightest, shared);
    }

    static String summary(Preview preview, boolean shared) {
        Optional<Shortfall> shortfall = preview.shortfall();
        if (!preview.bound().isFinite()) {
            return "no bound" + shortfall.map(words -> ": " + words).orElse("");
        }
        String bound = (shared ? "at best " : "") + Words.up(preview.bound().value());
        Optional<String> deadline =
                deadline(preview.flow()).map(limit -> (shared ? "the chain's " : "") + Words.down(limit));
        if (deadline(preview.flow()).filter(preview.bound().value()::exceeds).isPresent()) {
            return bound + ", over " + (shared ? "" : "the deadline of ") + deadline.orElseThrow() + UNVERIFIED;
        }
        return bound
                + deadline.map(limit -> " of " + limit).orElse("")
                + UNVERIFIED
                + shortfall.map(words -> "; but " + words).orElse("");
    }
}
