package org.detsyn.card.dsl.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FileSyntax;
import org.detsyn.card.dsl.internal.syntax.KindSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;

/** The names that expressions refer to, as the files were written: an override does not make a fact unknown. */
public final class Mentions {
    private final Set<String> byKinds = new HashSet<>();
    private final Set<String> byModels = new HashSet<>();
    private final Map<Name, BlockSyntax> written = new HashMap<>();

    public Mentions(List<FileSyntax> files) {
        for (FileSyntax file : files) {
            for (KindSyntax kind : file.kinds()) {
                kind.facts().forEach(entry -> entry.preset().ifPresent(fact -> fact.addMentions(byKinds)));
                kind.constraints().forEach(constraint -> constraint.addMentions(byKinds));
            }
            for (BlockSyntax block : file.blocks()) {
                written.put(block.name(), block);
                if (block.category() == Category.MODEL) {
                    add(block, byModels);
                }
            }
        }
    }

    /** Whether anything that can see into a top-level block refers to a name. */
    public Predicate<String> of(BlockSyntax top) {
        Set<String> own = new HashSet<>();
        add(top, own);
        add(written.getOrDefault(top.name(), top), own);
        return name -> own.contains(name)
                || byKinds.contains(name)
                || (top.category() == Category.CARRIER && byModels.contains(name));
    }

    private static void add(BlockSyntax top, Set<String> names) {
        top.withDescendants().forEach(block -> block.facts().forEach(fact -> fact.addMentions(names)));
    }
}
