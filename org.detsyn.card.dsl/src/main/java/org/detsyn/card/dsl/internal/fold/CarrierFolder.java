package org.detsyn.card.dsl.internal.fold;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.card.dsl.internal.check.ProvenanceChecks;
import org.detsyn.card.dsl.internal.check.ValueChecks;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Hop;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Parameter;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.text.Reporter;

/** Checks a carrier with its models, and gives its plain form. */
final class CarrierFolder {
    private final Session session;
    private final Models models;

    CarrierFolder(Session session, Models models) {
        this.session = session;
        this.models = models;
    }

    Carrier check(BlockSyntax carrier) {
        Reporter reporter = session.reporter();
        int errorsBefore = reporter.errors();
        List<VariantCells> variants = VariantCells.of(carrier, session);
        for (VariantCells variant : variants) {
            var values = new ValueChecks(reporter);
            session.blocks().addAll(variant.all());
            session.each(variant.all(), "", block -> ProvenanceChecks.check(block, reporter));
            session.each(variant.all(), variant.context(), values::check);
            // A model evaluated on faulty facts would only repeat their faults.
            Optional<ValueChecks> onSoundFacts =
                    Optional.of(values).filter(checks -> reporter.errors() == errorsBefore);
            Map<String, Integer> places = variant.places();
            for (Namespace mechanism : variant.mechanisms()) {
                models.find(carrier, mechanism)
                        .ifPresent(model -> model.check(
                                mechanism,
                                VariantCells.at(mechanism, places),
                                models.anyRegime(),
                                onSoundFacts,
                                session));
            }
        }
        return plain(carrier, variants);
    }

    Carrier plain(BlockSyntax carrier, List<VariantCells> variants) {
        return new Carrier(
                carrier.name().text(),
                carrier.doc(),
                carrier.name().position(),
                session.kinds().of(carrier).names(),
                variants.stream().map(variant -> plain(carrier, variant)).toList());
    }

    private Variant plain(BlockSyntax carrier, VariantCells cells) {
        BlockSyntax block = cells.variant().block();
        Scope scope = cells.variant().scope();
        Map<String, Integer> places = cells.places();
        return new Variant(
                block.name().text(),
                block.doc(),
                block.name().position(),
                scope,
                cells.path().stream().map(CarrierFolder::hop).toList(),
                cells.mechanisms().stream()
                        .map(mechanism -> mechanism(carrier, mechanism, places))
                        .toList(),
                cells.parameters().stream()
                        .map(cell -> new Parameter(cell.name(), scope))
                        .toList());
    }

    private static Hop hop(Namespace hop) {
        BlockSyntax block = hop.block();
        return new Hop(
                block.name().text(),
                block.doc(),
                block.name().position(),
                block.category() == Category.LINK,
                hop.kind().names(),
                hop.scope());
    }

    private Mechanism mechanism(BlockSyntax carrier, Namespace mechanism, Map<String, Integer> places) {
        BlockSyntax block = mechanism.block();
        return new Mechanism(
                block.name().text(),
                block.doc().isEmpty() ? mechanism.kind().doc() : block.doc(),
                block.name().position(),
                mechanism.kind().names(),
                VariantCells.at(mechanism, places),
                mechanism.scope(),
                mechanism.cells().stream()
                        .filter(cell -> cell.is(Fact.Role.CONTROL))
                        .map(cell -> new Parameter(cell.key(), mechanism.scope()))
                        .toList(),
                models.find(carrier, mechanism).map(Model.class::cast));
    }
}
