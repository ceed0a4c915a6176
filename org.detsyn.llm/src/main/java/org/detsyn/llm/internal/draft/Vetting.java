package org.detsyn.llm.internal.draft;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.parse.Formatter;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.llm.internal.endpoint.Prose;

/** Writes an LLM's Card anew from its syntax, so that nothing gets through but what is checked here. */
final class Vetting {
    private static final Kinds KINDS = Kinds.of(List.of(), new Reporter());

    private final SourceText text;
    private final Support support;
    private final CardWriter writer = new CardWriter();
    private final List<String> objections = new ArrayList<>();
    private final Set<String> external = new LinkedHashSet<>();
    private final Set<String> derived = new LinkedHashSet<>();
    private final Set<String> defaulted = new LinkedHashSet<>();

    private Vetting(SourceText text, Set<String> factNames) {
        this.text = text;
        support = new Support(text, factNames);
    }

    static Draft of(SourceText text, List<BlockSyntax> blocks) {
        Set<String> factNames = blocks.stream()
                .flatMap(BlockSyntax::withDescendants)
                .flatMap(block -> Stream.concat(names(block), KINDS.of(block).facts().keySet().stream()))
                .collect(Collectors.toSet());
        // A fact named like a choice must not vouch for that choice.
        KINDS.all()
                .values()
                .forEach(kind -> kind.facts()
                        .values()
                        .forEach(fact ->
                                factNames.removeAll(Set.copyOf(fact.type().choices()))));
        var vetting = new Vetting(text, factNames);
        blocks.forEach(block -> vetting.write(block, KINDS.of(block), Set.of()));
        return new Draft(
                Formatter.format(vetting.writer.text()),
                List.copyOf(vetting.objections),
                List.copyOf(vetting.external),
                List.copyOf(vetting.derived),
                List.copyOf(vetting.defaulted));
    }

    /** @param inherited for a variant, the names of its carrier's facts */
    private void write(BlockSyntax block, Kind kind, Set<String> inherited) {
        writer.open(new BlockSyntax(
                block.category(),
                block.name(),
                comment(block.doc()),
                block.kind(),
                block.targets(),
                List.of(),
                List.of(),
                List.of(),
                block.position()));
        block.facts().forEach(fact -> write(block, fact));
        Set<String> stated = Stream.concat(names(block), inherited.stream()).collect(Collectors.toSet());
        if (block.parts(Category.VARIANT).isEmpty()) {
            kind.facts().forEach((name, declared) -> {
                if (!stated.contains(name) && declared.isRequired()) {
                    writeExternal(block, name, "");
                } else if (!stated.contains(name) && declared.preset().isPresent()) {
                    defaulted.add(name);
                }
            });
        }
        for (BlockSyntax part : block.parts()) {
            boolean variant = part.category() == Category.VARIANT;
            write(part, variant ? kind : KINDS.of(part), variant ? stated : Set.of());
        }
        writer.close();
    }

    private void write(BlockSyntax block, FactSyntax fact) {
        String name = fact.name().text();
        String doc = comment(fact.doc());
        if (fact.role() == Fact.Role.EXTERNAL) {
            writeExternal(block, name, doc);
        } else if (support.isDerived(fact)) {
            derived.add(qualified(block, name));
            writer.fact(name, doc, fact.role(), CardWriter.value(fact), Optional.empty());
        } else {
            support.passage(fact)
                    .ifPresentOrElse(
                            passage -> writer.fact(
                                    name,
                                    doc,
                                    fact.role(),
                                    CardWriter.value(fact),
                                    fact.provenance().map(given -> new Provenance(given.tag(), passage.words()))),
                            () -> withhold(block, fact));
        }
    }

    private void withhold(BlockSyntax block, FactSyntax fact) {
        String name = fact.name().text();
        objections.add(qualified(block, name) + ": " + Prose.line(support.objection(fact)));
        if (fact.requirement().isEmpty()) {
            writeExternal(block, name, "");
            return;
        }
        // A requirement cannot be external itself, and dropping it would promise less than was asked.
        String limit = fact.name().simple() + "Limit";
        writeExternal(block, limit, "");
        writer.fact(name, "", Fact.Role.VALUE, limit, Optional.empty());
    }

    private void writeExternal(BlockSyntax block, String name, String doc) {
        external.add(qualified(block, name));
        writer.fact(name, doc, Fact.Role.EXTERNAL, "external", Optional.empty());
    }

    /** A handler reads comments, so they may not bring in numbers either. */
    private String comment(String doc) {
        return text.hasNumbersOf(doc) ? Prose.line(doc) : "";
    }

    private static String qualified(BlockSyntax block, String name) {
        return block.category() == block.category().owner() ? name : block.name() + "." + name;
    }

    private static Stream<String> names(BlockSyntax block) {
        return block.facts().stream().map(fact -> fact.name().text());
    }
}
