package org.detsyn.card.dsl.internal.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.plain.AppliedModel;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;

/**
 * A model's blocks, linked for one mechanism and regime.
 *
 * @param inputs an empty block that sees the mechanism, its variant and the regime
 * @param own the model's facts as its delays, settings and actuation see them
 * @param copies the model's facts as each element's queues see them
 * @param parts every block within the model that applies
 */
record ModelCells(Namespace inputs, Namespace own, List<Namespace> copies, List<Namespace> parts) {
    private static final Set<String> REGIME_FACTS = Set.of("size", "packet", "jitter", "gaps");

    static ModelCells link(BlockSyntax model, Namespace mechanism, List<String> at, Namespace regime, Session session) {
        List<Namespace> outer = Stream.concat(
                        mechanism.visible().stream(), Stream.of(regime.only(cell -> REGIME_FACTS.contains(cell.key()))))
                .toList();
        List<Namespace> copies = new ArrayList<>();
        List<Namespace> parts = new ArrayList<>();
        for (String element : at) {
            Namespace copy = session.namespace(
                    model,
                    Stream.concat(mechanism.part(element).stream(), outer.stream())
                            .toList());
            copies.add(copy);
            model.parts(Category.QUEUE).forEach(queue -> parts.add(session.namespace(queue, copy.visible())));
        }
        // With several queues, no one element is in view outside them.
        Namespace own = mechanism.block().targets().size() == 1 && copies.size() == 1
                ? copies.get(0)
                : session.namespace(model, outer);
        for (BlockSyntax part : model.parts()) {
            boolean applies = switch (part.category()) {
                case DELAY, ACTUATION -> true;
                case SETTING -> control(mechanism, part).isPresent();
                default -> false;
            };
            if (applies) {
                parts.add(session.namespace(part, own.visible()));
            }
        }
        copies.forEach(session.linker()::link);
        own.cells().stream().filter(cell -> cell.declared().isPresent()).forEach(session.linker()::link);
        parts.forEach(session.linker()::link);
        return new ModelCells(
                session.namespace(model, session.kinds().implicit(Category.VARIANT), List.of(), outer),
                own,
                copies,
                parts);
    }

    /** The control that a setting is for, if this mechanism has it as one. */
    static Optional<Cell> control(Namespace mechanism, BlockSyntax setting) {
        return mechanism.cell(setting.name().text()).filter(cell -> cell.is(Fact.Role.CONTROL));
    }

    List<Namespace> parts(Category category) {
        return parts.stream()
                .filter(part -> part.block().category() == category)
                .toList();
    }

    AppliedModel plain() {
        return new AppliedModel(
                inputs.scope(),
                own.scope(),
                parts(Category.QUEUE).stream().map(ModelCells::queue).toList(),
                plainParts(Category.DELAY),
                plainParts(Category.SETTING),
                plainParts(Category.ACTUATION).stream().findFirst());
    }

    private List<AppliedModel.Part> plainParts(Category category) {
        return parts(category).stream()
                .map(part -> new AppliedModel.Part(
                        part.block().name().text(),
                        part.block().doc(),
                        part.block().name().position(),
                        part.scope()))
                .toList();
    }

    private static AppliedModel.Queue queue(Namespace queue) {
        BlockSyntax block = queue.block();
        BlockSyntax element = queue.visible().stream()
                .map(Namespace::block)
                .filter(outer -> outer.category() == Category.ELEMENT)
                .findFirst()
                .orElseThrow();
        return new AppliedModel.Queue(
                block.name().text(),
                block.doc(),
                block.name().position(),
                queue.kind().names(),
                element.name().text(),
                queue.scope());
    }
}
