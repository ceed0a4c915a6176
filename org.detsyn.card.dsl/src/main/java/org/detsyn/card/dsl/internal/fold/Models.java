package org.detsyn.card.dsl.internal.fold;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.check.ModelChecks;
import org.detsyn.card.dsl.internal.check.NameChecks;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Library;
import org.detsyn.card.dsl.internal.load.Catalog;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;

/** The models in force: which one applies to a mechanism, and whether each of the user's has something to apply to. */
final class Models {
    private final Catalog catalog;
    private final Session session;
    private final Map<String, BlockSyntax> byTarget = new HashMap<>();
    private final Namespace anyRegime;

    Models(Catalog catalog, Session session) {
        this.catalog = catalog;
        this.session = session;
        catalog.all(Category.MODEL).forEach(this::add);
        Library.files().stream()
                .flatMap(file -> file.blocks().stream())
                .forEach(model -> byTarget.putIfAbsent(model.targets().get(0).text(), model));
        this.anyRegime = standInRegime(session);
    }

    /** The model for this very mechanism, or else for its nearest kind. */
    Optional<FoldedModel> find(BlockSyntax carrier, Namespace mechanism) {
        return Stream.concat(
                        Stream.of(carrier.name() + "." + mechanism.block().name()), mechanism.kind().names().stream())
                .map(byTarget::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(model -> new FoldedModel(model, session.kinds()));
    }

    /** A regime whose facts have types and no values, to check a carrier's models without a client. */
    Namespace anyRegime() {
        return anyRegime;
    }

    private static Namespace standInRegime(Session session) {
        Kind kind = session.kinds().implicit(Category.REGIME);
        List<FactSyntax> facts = kind.facts().values().stream()
                .map(fact -> new FactSyntax(
                        fact.name(),
                        "",
                        Fact.Role.EXTERNAL,
                        List.of(),
                        Optional.empty(),
                        fact.name().position()))
                .toList();
        Position position = facts.get(0).position();
        var block = new BlockSyntax(
                Category.REGIME,
                new Name("regime", position),
                "",
                Optional.empty(),
                List.of(),
                facts,
                List.of(),
                List.of(),
                position);
        Namespace regime = session.namespace(block, List.of());
        session.linker().link(regime);
        return regime;
    }

    private void add(BlockSyntax model) {
        new ModelChecks(session.reporter()).checkText(model);
        for (Name target : model.targets()) {
            BlockSyntax earlier = byTarget.putIfAbsent(target.text(), model);
            if (earlier != null && !FoldedModel.unformatted(earlier, "").equals(FoldedModel.unformatted(model, ""))) {
                session.reporter()
                        .report(
                                Code.DUPLICATE_NAME,
                                target.position(),
                                target + " already has another model at "
                                        + earlier.name().position() + "; remove one of them");
            }
            if (target.text().contains(".")) {
                checkMechanism(target);
            } else {
                checkKind(target);
            }
        }
    }

    private void checkKind(Name target) {
        Optional<Kind> kind =
                session.kinds().find(target.text()).filter(found -> found.category() == Category.MECHANISM);
        if (kind.isPresent()) {
            session.reporter()
                    .use(target.position(), kind.get().lineage().get(0).name().position());
        } else {
            session.reporter()
                    .report(Code.UNKNOWN_KIND.unknown(
                            target.position(),
                            target.text(),
                            session.kinds().namesOf(Category.MECHANISM),
                            "'" + target + "' is not a kind of mechanism",
                            "for one mechanism, write CARRIER.MECHANISM"));
        }
    }

    private void checkMechanism(Name target) {
        Reporter reporter = session.reporter();
        if (catalog.names(Category.CARRIER).isEmpty()) {
            reporter.report(
                    Code.UNCHECKED_MODEL,
                    target.position(),
                    "the carrier of " + target
                            + " is not loaded, so this model's names and types are unchecked; check a file that imports both");
            return;
        }
        int dot = target.text().indexOf('.');
        Position whole = target.position();
        String rest = target.text().substring(dot + 1);
        var carrierName =
                new Name(target.text().substring(0, dot), whole.source().at(whole.offset(), dot));
        var mechanismName = new Name(rest, whole.source().at(whole.end() - rest.length(), rest.length()));
        catalog.resolve(Category.CARRIER, carrierName, reporter).ifPresent(carrier -> {
            List<BlockSyntax> mechanisms = carrier.withDescendants()
                    .filter(block -> block.category() == Category.MECHANISM)
                    .toList();
            reporter.spend(carrier.parts().size(), whole);
            new NameChecks(session.kinds(), reporter)
                    .resolve(mechanismName, Category.MECHANISM, NameChecks.byName(mechanisms), carrier);
        });
    }
}
