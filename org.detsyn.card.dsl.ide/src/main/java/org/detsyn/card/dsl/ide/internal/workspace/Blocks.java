package org.detsyn.card.dsl.ide.internal.workspace;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.load.Catalog;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.text.Position;

/** Finds blocks in an analysis. */
public final class Blocks {
    private Blocks() {}

    public static Catalog catalog(Analysis analysis) {
        return new Catalog(
                analysis.files().stream()
                        .flatMap(file -> file.blocks().stream())
                        .toList(),
                analysis.files().get(0).source());
    }

    /** The blocks that hold a place in any of the files, outermost first. */
    public static List<BlockSyntax> around(Analysis analysis, String file, int offset) {
        return analysis.files().stream()
                .filter(syntax -> syntax.source().name().equals(file))
                .flatMap(syntax -> syntax.blocks().stream())
                .filter(block -> holds(block, offset))
                .flatMap(BlockSyntax::withDescendants)
                .filter(block -> holds(block, offset))
                .toList();
    }

    private static boolean holds(BlockSyntax block, int offset) {
        return block.position().offset() <= offset && offset < block.position().end();
    }

    /** The kind of the innermost of some nested blocks. A variant has its carrier's. */
    public static Kind kind(Analysis analysis, List<BlockSyntax> nested) {
        BlockSyntax block = nested.get(nested.size() - 1);
        return analysis.kinds().of(block.category() == Category.VARIANT ? nested.get(0) : block);
    }

    /** A block as each variant has it; for a carrier, its variants. */
    public static List<Namespace> namespaces(Analysis analysis, BlockSyntax block) {
        Set<Position> positions = Stream.concat(Stream.of(block), block.parts(Category.VARIANT).stream())
                .map(BlockSyntax::position)
                .collect(Collectors.toSet());
        return analysis.blocks().stream()
                .filter(namespace -> positions.contains(namespace.block().position()))
                .toList();
    }
}
