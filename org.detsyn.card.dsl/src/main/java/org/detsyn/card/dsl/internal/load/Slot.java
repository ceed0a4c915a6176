package org.detsyn.card.dsl.internal.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;

/**
 * A fact that an override could set.
 *
 * @param path the names of the blocks from the top down, and then the segments of the fact's name
 * @param stated the fact as the Card has it
 * @param inherited whether it is a carrier's fact, offered for one variant alone
 */
record Slot(
        BlockSyntax top,
        BlockSyntax block,
        List<String> path,
        String key,
        Optional<FactSyntax> stated,
        Optional<Declared> declared,
        boolean inherited) {

    /** Every slot of a top-level block. */
    static List<Slot> of(BlockSyntax top, Kinds kinds) {
        List<Slot> slots = new ArrayList<>();
        collect(top, top, List.of(), kinds, slots);
        // What a variant states hides the carrier's fact, so then each variant has its own slot and the carrier none.
        Set<String> perVariant = top.parts(Category.VARIANT).stream()
                .flatMap(variant -> variant.facts().stream())
                .map(fact -> fact.name().text())
                .collect(Collectors.toSet());
        return slots.stream()
                .filter(slot -> slot.block.category() != Category.CARRIER || !perVariant.contains(slot.key))
                .map(slot -> slot.block.category() == Category.VARIANT && !perVariant.contains(slot.key)
                        ? new Slot(top, slot.block, slot.path, slot.key, slot.stated, slot.declared, true)
                        : slot)
                .toList();
    }

    private static void collect(BlockSyntax top, BlockSyntax block, List<String> outer, Kinds kinds, List<Slot> slots) {
        List<String> path =
                Stream.concat(outer.stream(), Stream.of(block.name().text())).toList();
        boolean variant = block.category() == Category.VARIANT;
        Map<String, Declared> declared = kinds.of(variant ? top : block).facts();
        Map<String, FactSyntax> stated = new LinkedHashMap<>();
        Stream.concat(variant ? top.facts().stream() : Stream.of(), block.facts().stream())
                .forEach(fact -> stated.put(fact.name().text(), fact));
        Stream.concat(stated.keySet().stream(), declared.keySet().stream())
                .distinct()
                .forEach(key -> slots.add(new Slot(
                        top,
                        block,
                        Stream.concat(path.stream(), Arrays.stream(key.split("\\.")))
                                .toList(),
                        key,
                        Optional.ofNullable(stated.get(key)),
                        Optional.ofNullable(declared.get(key)),
                        false)));
        block.parts().forEach(part -> collect(top, part, path, kinds, slots));
    }

    String simpleName() {
        return path.get(path.size() - 1);
    }

    /** Whether the segments name it. Any qualifier may be left out, except that of a single variant. */
    boolean matches(List<String> segments) {
        int next = 0;
        for (String step : path.subList(0, path.size() - 1)) {
            next += next < segments.size() - 1 && step.equals(segments.get(next)) ? 1 : 0;
        }
        return next == segments.size() - 1
                && simpleName().equals(segments.get(next))
                && (!inherited || segments.contains(block.name().text()));
    }

    /** Whether it has a value now, stated or by default. */
    boolean isPresent() {
        return stated.isPresent() || declared.flatMap(Declared::preset).isPresent();
    }

    boolean isRequirement() {
        return key.startsWith(FactSyntax.REQUIRE);
    }

    boolean isRegistration() {
        return stated.filter(fact -> fact.role() == Fact.Role.REGISTRATION).isPresent();
    }

    boolean isText() {
        return declared.map(fact -> fact.type().is(Type.Shape.TEXT))
                .orElseGet(() -> stated.stream()
                        .flatMap(fact -> fact.operands().stream())
                        .anyMatch(Expr.Text.class::isInstance));
    }

    @Override
    public String toString() {
        return String.join(".", path);
    }
}
