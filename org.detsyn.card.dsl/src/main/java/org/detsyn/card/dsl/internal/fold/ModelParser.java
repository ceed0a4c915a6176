package org.detsyn.card.dsl.internal.fold;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.detsyn.card.dsl.internal.check.FactChecks;
import org.detsyn.card.dsl.internal.check.Mentions;
import org.detsyn.card.dsl.internal.check.ModelChecks;
import org.detsyn.card.dsl.internal.check.NameChecks;
import org.detsyn.card.dsl.internal.check.PlacementChecks;
import org.detsyn.card.dsl.internal.check.ValueChecks;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.plain.Carrier;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Regime;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;

/** Checks a model that arrives as text, against a mechanism that is folded already. */
final class ModelParser {
    private final Session session;
    private final Reporter reporter = new Reporter();
    private final Carrier carrier;
    private final String mechanism;

    ModelParser(Kinds kinds, Carrier carrier, String mechanism) {
        this.session = new Session(kinds, reporter);
        this.carrier = carrier;
        this.mechanism = mechanism;
    }

    Request.ParsedModel parse(String text, List<Regime> regimes) {
        Optional<Model> model = reporter.run(() -> read(text).map(block -> check(block, regimes)), Optional::empty);
        return new Request.ParsedModel(model.filter(unused -> !reporter.hasErrors()), reporter.diagnostics());
    }

    private Optional<BlockSyntax> read(String text) {
        FileSyntax file = Parsing.file(new Source("model.card", text));
        if (file.syntaxError().isPresent()) {
            reporter.report(file.syntaxError().get());
        } else if (file.blocks().size() != 1
                || file.blocks().get(0).category() != Category.MODEL
                || !file.imports().isEmpty()
                || !file.kinds().isEmpty()) {
            reporter.report(
                    Code.MISPLACED,
                    file.source().at(0, 1),
                    "give exactly one block and nothing else: model NAME for " + target() + " { ... }");
        } else {
            file.problems().forEach(reporter::report);
            return Optional.of(file.blocks().get(0));
        }
        return Optional.empty();
    }

    private Model check(BlockSyntax block, List<Regime> regimes) {
        new PlacementChecks(reporter).check(block);
        new NameChecks(session.kinds(), reporter).check(block);
        new FactChecks(session.kinds(), reporter).check(block, new Mentions(List.of()).of(block), Set.of());
        new ModelChecks(reporter).checkText(block);
        List<Mechanism> instances = carrier.variants().stream()
                .flatMap(variant -> variant.mechanisms().stream())
                .filter(candidate -> candidate.name().equals(mechanism))
                .toList();
        if (instances.isEmpty()) {
            throw new IllegalArgumentException("there is no mechanism " + target());
        }
        Name written = block.targets().get(0);
        if (!written.text().equals(target()) && !instances.get(0).kinds().contains(written.text())) {
            reporter.report(Code.UNKNOWN_NAME.at(
                    written.position(),
                    "this model is for " + written + "; write 'for " + target() + "'",
                    List.of(target())));
        }
        var model = new FoldedModel(block, session.kinds());
        for (Mechanism instance : instances) {
            Optional<ValueChecks> values = Optional.of(new ValueChecks(reporter));
            regimes.forEach(regime -> model.check(
                    Namespace.of(instance.scope()), instance.at(), Namespace.of(regime.scope()), values, session));
        }
        return model;
    }

    private String target() {
        return carrier.name() + "." + mechanism;
    }
}
