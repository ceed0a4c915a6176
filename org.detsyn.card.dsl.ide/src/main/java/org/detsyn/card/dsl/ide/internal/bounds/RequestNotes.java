package org.detsyn.card.dsl.ide.internal.bounds;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.workspace.Blocks;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.load.Catalog;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Regime;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Spelling;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.synthesis.internal.Preview;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.table.Shortfall;

/** The lenses and warnings that one request gives rise to, on itself, its mechanisms and its regimes. */
final class RequestNotes {
    private static final String UNMET = "unmet-requirement";

    private final Request request;
    private final boolean chain;
    private final List<Notes.Lens> lenses = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    private RequestNotes(Request request) {
        this.request = request;
        this.chain = request.legs().size() > 1;
    }

    /** An interrupt ends it with a {@link CancellationException}. */
    static Notes of(Analysis analysis) {
        return Notes.all(analysis.loaded().requests().stream()
                .map(request -> new RequestNotes(request).gather())
                .toList());
    }

    /** An old number would mislead, and no lens at all would make the lines jump with each key. */
    static Notes pending(Analysis analysis) {
        Catalog catalog = Blocks.catalog(analysis);
        List<Notes.Lens> lenses = new ArrayList<>();
        for (BlockSyntax request : catalog.all(Category.REQUEST)) {
            Stream<BlockSyntax> clients = request.carries().stream()
                    .flatMap(carry ->
                            catalog.find(Category.CLIENT, carry.client().text()).stream());
            Stream.concat(Stream.concat(Stream.of(request), clients), catalog.carriersOf(request).stream())
                    .flatMap(BlockSyntax::withDescendants)
                    .filter(block -> EnumSet.of(Category.REQUEST, Category.MECHANISM, Category.REGIME)
                            .contains(block.category()))
                    .forEach(block -> lenses.add(new Notes.Lens(
                            block.name().position(), "no bound while request " + request.name() + " has errors")));
        }
        return new Notes(lenses, List.of());
    }

    private Notes gather() {
        List<List<Prospects>> legs;
        try {
            legs = request.legs().stream()
                    .map(leg -> Prospects.of(request, leg))
                    .toList();
        } catch (BadInputException e) {
            String reason = e instanceof EvaluationException failed
                    ? failed.diagnostic().message()
                    : e.getMessage();
            return new Notes(List.of(new Notes.Lens(request.position(), "no bound: " + reason)), List.of());
        }
        legs.stream().flatMap(List::stream).forEach(this::noteMechanisms);
        for (int regime = 0; regime < request.client().regimes().size(); regime++) {
            if (chain) {
                noteChain(legs, regime);
            } else {
                noteRegime(legs.get(0), regime);
            }
        }
        return new Notes(lenses, warnings);
    }

    private void noteMechanisms(Prospects variant) {
        for (Outlook outlook : variant.outlooks()) {
            // Why there is no bound is mostly the same in every variant, and is then said once.
            String label = outlook.isKnown() ? variant.label() : "";
            lens(outlook.site().mechanism().position(), label + outlook.summary(chain));
        }
        if (!chain) {
            lens(
                    request.position(),
                    variant.label()
                            + variant.best()
                                    .map(best -> best.site().name() + " " + best.summary(false))
                                    .orElseGet(() ->
                                            variant.outlooks().get(0).site().name() + " has "
                                                    + variant.outlooks().get(0).summary(false)));
        }
    }

    private void noteRegime(List<Prospects> variants, int index) {
        Regime regime = request.client().regimes().get(index);
        for (Prospects variant : variants) {
            variant.best(index).ifPresent(best -> {
                lens(regime.position(), variant.label() + best.site().name() + " " + Outlook.summary(best, false));
                warnIfUnmet(variant, regime, best);
            });
        }
    }

    private boolean warnIfUnmet(Prospects variant, Regime regime, Preview best) {
        best.shortfall()
                .ifPresent(shortfall -> warn(
                        regime,
                        attribute(shortfall.cause()),
                        "no mechanism of " + variant.variant().name()
                                + (variant.unknown().isEmpty() ? "" : " that has a bound")
                                + " serves " + regime.name() + ": with "
                                + best.site().name()
                                + (variant.outlooks().size() - variant.unknown().size() > 1 ? ", the closest, " : ", ")
                                + shortfall
                                + reservation(variant.unknown())));
        return best.shortfall().isPresent();
    }

    /** A carrier is as slow as its slowest variant, since the chain must hold with each. */
    private void noteChain(List<List<Prospects>> legs, int index) {
        Regime regime = request.client().regimes().get(index);
        List<Prospects> variants = legs.stream().flatMap(List::stream).toList();
        if (variants.stream().anyMatch(variant -> variant.best().isEmpty())) {
            lens(request.position(), regime.name() + ": no bound, since a carrier of the chain has none");
            return;
        }
        boolean warned = false;
        for (Prospects variant : variants) {
            warned |= warnIfUnmet(variant, regime, variant.best(index).orElseThrow());
        }
        List<Bound<Time>> shares = legs.stream()
                .map(leg -> leg.stream()
                        .map(variant -> variant.best(index).orElseThrow().bound())
                        .reduce(Bound.of(Time.ZERO), Bound::max))
                .toList();
        Bound<Time> total = shares.stream().reduce(Bound.of(Time.ZERO), Bound::plus);
        if (!total.isFinite()) {
            lens(request.position(), regime.name() + ": no bound, since a queue of the chain is unstable");
            return;
        }
        String sum = "at best "
                + IntStream.range(0, legs.size())
                        .mapToObj(leg -> request.legs().get(leg).carrier().name() + " "
                                + Words.up(shares.get(leg).value()))
                        .collect(Collectors.joining(" + "))
                + " = " + Words.up(total.value());
        Optional<Time> deadline = regime.requirement(Requirement.Attribute.LATENCY)
                .map(limit -> limit.limit().asTime());
        boolean late = deadline.filter(total.value()::exceeds).isPresent();
        String text = sum
                + deadline.map(limit -> (late ? ", over " : " of ") + Words.down(limit))
                        .orElse("") + ", before the jitter that each passes on" + Outlook.UNVERIFIED;
        lens(request.position(), regime.name() + ": " + text);
        lens(regime.position(), text);
        if (late && !warned) {
            warn(
                    regime,
                    Requirement.Attribute.LATENCY,
                    "the carriers share the deadline of " + Words.down(deadline.orElseThrow()) + " for " + regime.name()
                            + ", and need " + sum
                            + reservation(variants.stream()
                                    .flatMap(variant -> variant.unknown().stream())
                                    .distinct()
                                    .toList()));
        }
    }

    private static String reservation(List<String> unknown) {
        return unknown.isEmpty() ? "" : "; " + Spelling.list(unknown) + " may still do, which only synthesis can tell";
    }

    private static Requirement.Attribute attribute(Shortfall.Cause cause) {
        return switch (cause) {
            case JITTER -> Requirement.Attribute.JITTER;
            case THROUGHPUT -> Requirement.Attribute.THROUGHPUT;
            case LOSS -> Requirement.Attribute.LOSS;
            default -> Requirement.Attribute.LATENCY;
        };
    }

    /** On the requirement and, if that is in another file, on the request's route too. */
    private void warn(Regime regime, Requirement.Attribute attribute, String message) {
        Position required = regime.requirement(attribute)
                .map(found -> found.fact().position())
                .orElse(regime.position());
        warnings.add(new Diagnostic(UNMET, Diagnostic.Severity.WARNING, required, whose(required) + message));
        if (!required.file().equals(request.position().file())) {
            warnings.add(new Diagnostic(
                    UNMET, Diagnostic.Severity.WARNING, request.legs().get(0).position(), message));
        }
    }

    private void lens(Position position, String text) {
        lenses.add(new Notes.Lens(position, whose(position) + text));
    }

    /** Several requests may use one carrier or client. */
    private String whose(Position position) {
        return position.equals(request.position()) ? "" : request.name() + " \u203a ";
    }
}
