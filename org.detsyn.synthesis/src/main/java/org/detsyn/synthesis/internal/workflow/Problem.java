package org.detsyn.synthesis.internal.workflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.ClientChanges;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Site;

/** One client over one carrier: what steps 2 to 6 work on. */
public record Problem(Request request, Leg leg, Declaration declaration, List<Flow> flows) {
    public Carrier carrier() {
        return leg.carrier();
    }

    /** The folded Card, without models or the client's state. */
    public String card() {
        return request.text(leg, ClientChanges.NONE);
    }

    public boolean isDynamic() {
        return declaration.commitments().isPresent();
    }

    public Optional<Rational> minEfficiency() {
        return request.scope().optional("minEfficiency").map(Quantity::asNumber);
    }

    public Optional<Flow> flow(String regime) {
        return flows.stream().filter(flow -> flow.name().equals(regime)).findFirst();
    }

    public Site site(String variant, String mechanism) {
        return Site.named(carrier(), mechanism).stream()
                .filter(site -> site.variant().name().equals(variant))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        carrier().name() + " has no mechanism " + mechanism + " in a variant " + variant + "."));
    }

    /** Reads back the text of a model that was valid when it was printed. */
    public Model model(String mechanism, String text) {
        Request.ParsedModel parsed = request.parseModel(text, leg, mechanism);
        return parsed.model().orElseThrow(() -> unreadable(parsed.diagnostics()));
    }

    /** Reads back what {@link #card} printed. */
    public static Problem reload(String name, String card) {
        Loaded loaded = Cards.reload(name, card);
        Request request = loaded.requests().stream().findFirst().orElseThrow(() -> unreadable(loaded.diagnostics()));
        return FoldDeclaration.into(request, request.legs().get(0));
    }

    private static BadInputException unreadable(List<Diagnostic> diagnostics) {
        return new BadInputException("a folded Card does not read back:\n"
                + diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
    }
}
