package org.detsyn.card.dsl.internal.fold;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.check.NameChecks;
import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.plain.ClientChanges;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;

/** A request with its client and carriers folded in. */
record FoldedRequest(Namespace cells, FoldedClient client, List<Stretch> stretches, Kinds kinds)
        implements Request, FoldedBlock {
    /** A leg, and the whole carrier that it is cut from. */
    record Stretch(Leg leg, BlockSyntax carrier, List<VariantCells> variants) {}

    @Override
    public Scope scope() {
        return cells.scope();
    }

    @Override
    public List<Leg> legs() {
        return stretches.stream().map(Stretch::leg).toList();
    }

    @Override
    public String text() {
        return text(stretches, ClientChanges.NONE);
    }

    @Override
    public String text(Leg leg, ClientChanges changes) {
        Stretch stretch = stretches.stream()
                .filter(candidate -> candidate.leg().position().equals(leg.position()))
                .findFirst()
                .orElseThrow();
        return text(List.of(stretch), changes);
    }

    private String text(List<Stretch> route, ClientChanges changes) {
        List<VariantCells> variants =
                route.stream().flatMap(stretch -> stretch.variants().stream()).toList();
        Stream<Namespace> blocks = Stream.of(
                        variants.stream().flatMap(variant -> variant.all().stream()),
                        client.declaration().stream(),
                        Stream.of(cells))
                .flatMap(Function.identity());
        var printer = new Printer();
        printer.kinds(blocks.map(Namespace::kind).toList(), kinds::find);
        NameChecks.byName(route.stream().map(Stretch::carrier).toList())
                .values()
                .forEach(carrier -> printer.carrier(carrier, kinds));
        printer.client(client, changes);
        List<Cell> presets = variants.stream()
                .flatMap(variant -> variant.parameters().stream())
                .flatMap(parameter -> parameter.preset().stream())
                .toList();
        printer.request(cells, client.name(), route.stream().map(Stretch::leg).toList(), presets);
        return printer.text();
    }

    @Override
    public ParsedModel parseModel(String text, Leg leg, String mechanism) {
        return new ModelParser(kinds, leg.carrier(), mechanism).parse(text, client.regimes());
    }
}
