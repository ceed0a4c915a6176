package org.detsyn.card.dsl.internal.fold;

import java.util.List;
import java.util.Optional;
import org.detsyn.card.dsl.internal.check.ModelChecks;
import org.detsyn.card.dsl.internal.check.ValueChecks;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.parse.Formatter;
import org.detsyn.card.dsl.internal.plain.AppliedModel;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Mechanism;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.card.dsl.internal.plain.Regime;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;

/** A {@code model} block, ready to apply. */
record FoldedModel(BlockSyntax syntax, Kinds kinds) implements Model {
    @Override
    public String name() {
        return syntax.name().text();
    }

    @Override
    public String doc() {
        return syntax.doc();
    }

    @Override
    public Position position() {
        return syntax.name().position();
    }

    @Override
    public boolean isStandard() {
        return Reporter.isLibrary(position());
    }

    @Override
    public String text() {
        return Formatter.format(unformatted(syntax, syntax.targets().get(0).text()));
    }

    @Override
    public String textFor(String carrier, String mechanism) {
        return Formatter.format(unformatted(syntax, carrier + "." + mechanism));
    }

    static String unformatted(BlockSyntax model, String target) {
        var writer = new CardWriter();
        writer.open(model, target);
        model.facts().forEach(fact -> writer.fact(fact, fact.doc()));
        for (BlockSyntax part : model.parts()) {
            writer.open(part);
            part.facts().forEach(fact -> writer.fact(fact, fact.doc()));
            writer.close();
        }
        writer.close();
        return writer.text();
    }

    @Override
    public AppliedModel apply(Mechanism mechanism, Regime regime) {
        var reporter = new Reporter();
        Optional<ModelCells> cells = reporter.run(
                () -> Optional.of(ModelCells.link(
                        syntax,
                        Namespace.of(mechanism.scope()),
                        mechanism.at(),
                        Namespace.of(regime.scope()),
                        new Session(kinds, reporter))),
                Optional::empty);
        if (reporter.hasErrors()) {
            throw new EvaluationException(reporter.diagnostics().get(0));
        }
        return cells.orElseThrow().plain().with(mechanism.scope()).with(regime.scope());
    }

    /** Types this model against one mechanism, and evaluates it if there are checks for its values. */
    void check(Namespace mechanism, List<String> at, Namespace regime, Optional<ValueChecks> values, Session session) {
        Reporter reporter = session.reporter();
        String context = syntax.title() + " on " + mechanism.block().title();
        reporter.within(mechanism.block().name().position(), context, () -> {
            ModelCells cells = ModelCells.link(syntax, mechanism, at, regime, session);
            var checks = new ModelChecks(reporter);
            cells.parts(Category.QUEUE).forEach(queue -> checks.checkSizeIsVisible(queue, isStandard()));
            for (Namespace setting : cells.parts(Category.SETTING)) {
                ModelCells.control(mechanism, setting.block())
                        .ifPresent(control -> checks.checkSetting(setting, control));
            }
            values.ifPresent(valueChecks -> {
                valueChecks.check(cells.own(), cell -> cell.declared().isPresent());
                cells.parts().forEach(valueChecks::check);
            });
            session.blocks().addAll(cells.copies());
            session.blocks().addAll(cells.parts());
        });
    }
}
