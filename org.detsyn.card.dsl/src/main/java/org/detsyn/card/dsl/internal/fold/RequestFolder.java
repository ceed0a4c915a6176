package org.detsyn.card.dsl.internal.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.card.dsl.internal.check.NameChecks;
import org.detsyn.card.dsl.internal.check.ValueChecks;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.eval.Probe;
import org.detsyn.card.dsl.internal.load.Catalog;
import org.detsyn.card.dsl.internal.load.Registrations;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.CarrySyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Reporter;

/** Joins a request to its client and carriers: checks the route, and gives each parameter its default. */
final class RequestFolder {
    private final BlockSyntax block;
    private final Catalog catalog;
    private final CarrierFolder carriers;
    private final Session session;
    private final Reporter reporter;
    private final Namespace request;
    private final List<Cell> parameters = new ArrayList<>();

    RequestFolder(BlockSyntax block, Catalog catalog, CarrierFolder carriers, Session session) {
        this.block = block;
        this.catalog = catalog;
        this.carriers = carriers;
        this.session = session;
        this.reporter = session.reporter();
        this.request = session.namespace(block, List.of());
    }

    Optional<Request> fold(Map<Name, FoldedClient> clients) {
        if (block.carries().isEmpty()) {
            reporter.report(
                    Code.INCOMPLETE,
                    block.name().position(),
                    block.title() + " carries nothing; add 'carry CLIENT over CARRIER from ELEMENT to ELEMENT'");
            return Optional.empty();
        }
        CarrySyntax carry = block.carries().get(0);
        Optional<FoldedClient> client =
                catalog.resolve(Category.CLIENT, carry.client(), reporter).map(found -> clients.get(found.name()));
        if (client.filter(found -> found.regimes().isEmpty()).isPresent()) {
            reporter.report(
                    Code.INCOMPLETE,
                    carry.client().position(),
                    "client " + carry.client() + " has no regime, so there is nothing to carry; add one");
        }
        List<FoldedRequest.Stretch> stretches = carry.legs().stream()
                .flatMap(
                        leg -> catalog
                                .resolve(Category.CARRIER, leg.carrier(), reporter)
                                .flatMap(carrier -> stretch(leg, carrier))
                                .stream())
                .toList();
        session.link(List.of(request));
        session.blocks().add(request);
        int errorsBefore = reporter.errors();
        session.each(List.of(request), "", new ValueChecks(reporter)::check);
        if (reporter.errors() == errorsBefore) {
            var probe = new Probe(Probe.Corner.UNBOUND, reporter);
            parameters.forEach(parameter -> checkDefault(parameter, probe));
        }
        return client.map(found -> new FoldedRequest(request, found, stretches, session.kinds()));
    }

    private Optional<FoldedRequest.Stretch> stretch(CarrySyntax.Stretch leg, BlockSyntax carrier) {
        var names = new NameChecks(session.kinds(), reporter);
        Map<String, BlockSyntax> elements = NameChecks.byName(carrier.parts(Category.ELEMENT));
        Optional<BlockSyntax> from = names.resolve(leg.from(), Category.ELEMENT, elements, carrier);
        Optional<BlockSyntax> to = names.resolve(leg.to(), Category.ELEMENT, elements, carrier);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        List<VariantCells> whole = VariantCells.of(carrier, session);
        Map<String, Integer> places = whole.get(0).places();
        int first = places.getOrDefault(leg.from().text(), 0);
        int last = places.getOrDefault(leg.to().text(), 0);
        if (first > last) {
            reporter.report(
                    Code.INGRESS_AFTER_EGRESS,
                    leg.from().position(),
                    "'" + leg.from() + "' comes after '" + leg.to() + "' in " + carrier.title()
                            + ", whose path runs in the order written; swap them");
            return Optional.empty();
        }
        whole.forEach(variant -> variant.parameters().forEach(parameter -> preset(parameter, carrier)));
        List<VariantCells> variants =
                whole.stream().map(variant -> variant.cut(first, last)).toList();
        for (VariantCells variant : variants) {
            parameters.addAll(variant.parameters());
            if (variant.mechanisms().isEmpty()) {
                reporter.report(
                        Code.INCOMPLETE,
                        leg.carrier().position(),
                        variant.variant().block().title() + " has no mechanism at any element from " + leg.from()
                                + " to " + leg.to() + "; add one, or lengthen the route");
            }
        }
        var plain = new Leg(
                carriers.plain(carrier, variants),
                leg.from().text(),
                leg.to().text(),
                leg.carrier().position());
        return Optional.of(new FoldedRequest.Stretch(plain, carrier, whole));
    }

    private void preset(Cell parameter, BlockSyntax carrier) {
        Registrations.spellings(carrier, parameter.home().block(), parameter.key()).stream()
                .flatMap(name -> request.cell(name).filter(Cell::isPresent).stream())
                .findFirst()
                .ifPresent(given -> {
                    session.linker().link(given, parameter.type());
                    reporter.use(given.position(), parameter.position());
                    parameter.presetBy(given);
                });
    }

    private void checkDefault(Cell parameter, Probe probe) {
        String range = CardWriter.value(parameter.syntax());
        Cell given = parameter.preset().orElse(null);
        if (given == null) {
            reporter.report(Code.MISSING_DEFAULT.at(
                    block.name().position(),
                    block.title() + " gives no default for the registration parameter '" + parameter.name() + "'; add "
                            + parameter.name() + " = a value in " + range,
                    List.of(parameter.name())));
            return;
        }
        Optional<Value> value = given.isDefined() ? probe.value(given) : Optional.empty();
        probe.range(parameter)
                .ifPresent(allowed -> value.filter(
                                found -> !(found instanceof Value.Scalar scalar && allowed.contains(scalar.quantity())))
                        .ifPresent(found -> reporter.report(
                                Code.DEFAULT_OUT_OF_RANGE,
                                given.syntax().valuePosition(),
                                "'" + parameter.name() + "' is " + found + ", but the carrier allows "
                                        + (allowed.whole() ? "whole numbers in " : "") + range
                                        + "; choose one of those values")));
    }
}
