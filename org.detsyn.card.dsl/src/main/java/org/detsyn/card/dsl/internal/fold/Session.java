package org.detsyn.card.dsl.internal.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.detsyn.card.dsl.internal.eval.Linker;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.text.Reporter;

/**
 * What the steps of one load share.
 *
 * @param blocks gathers the blocks that were checked, for editors
 */
record Session(Kinds kinds, Reporter reporter, Linker linker, List<Namespace> blocks) {
    Session(Kinds kinds, Reporter reporter) {
        this(kinds, reporter, new Linker(reporter), new ArrayList<>());
    }

    Namespace namespace(BlockSyntax block, List<Namespace> outer) {
        return namespace(block, kinds.of(block), block.facts(), outer);
    }

    Namespace namespace(BlockSyntax block, Kind kind, List<FactSyntax> facts, List<Namespace> outer) {
        reporter.spend(
                1 + facts.size() + kind.facts().size() + kind.constraints().size(),
                block.name().position());
        return new Namespace(block, kind, facts, outer);
    }

    void link(List<Namespace> namespaces) {
        each(namespaces, "", linker::link);
    }

    /** Runs a step on each block, so that a fault in one of its library defaults is shown at that block. */
    void each(List<Namespace> namespaces, String context, Consumer<Namespace> step) {
        namespaces.forEach(
                block -> reporter.within(block.block().name().position(), context, () -> step.accept(block)));
    }
}
