package org.detsyn.tests.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detsyn.api.internal.Requests;
import org.detsyn.card.dsl.internal.Cards;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Synthesis;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.study.Studies;

/** Rewrites the tables of docs/paper.md from the examples. Run it from the root of the repository. */
public final class PaperPage {
    private static final Path FRONTHAUL = Path.of("examples/fronthaul/request.card");
    private static final Pattern TABLE = Pattern.compile("(<!-- table: (\\S+) -->\n).*?(<!-- end -->)", Pattern.DOTALL);

    private PaperPage() {}

    /** The one argument is the page, which is changed in place. */
    public static void main(String[] args) throws IOException {
        Path page = Path.of(args.length > 0 ? args[0] : "docs/paper.md");
        Map<String, String> tables;
        try (Oracle oracle = Oracle.builtIn()) {
            Contract fronthaul = synthesized(FRONTHAUL);
            var cells = new Cells(fronthaul.boundaries().get(0), oracle);
            tables = Map.of(
                    "figures", new Figures(Studies.of(fronthaul, oracle)).table(),
                    "cells", cells.sixteen(),
                    "causes", cells.causes(overrides -> request(FRONTHAUL, overrides)),
                    "bridge", bridge(synthesized(Path.of("examples/bridge.card"))));
        }
        String updated = TABLE.matcher(Files.readString(page))
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) + Objects.requireNonNull(tables.get(found.group(2))) + found.group(3)));
        Files.writeString(page, updated);
    }

    private static String bridge(Contract contract) {
        Map<String, String> shortcuts =
                Map.of("A", "1 ms", "B", "2 ms", "C", "4 ms", "D", "unstable", "E", "4 ms", "F", "10 ms", "X", "2 ms");
        var table = new Markdown("Regime", "The paper's shortcut", "Our queueing bound", "Whole bound", "Measured");
        for (Point point :
                contract.boundaries().get(0).variants().get(0).selected().points()) {
            table.row(
                    point.regime(),
                    shortcuts.getOrDefault(point.regime(), ""),
                    point.bound().map(bound -> Words.up(bound.queueing())).orElse("unstable"),
                    point.bound().map(bound -> Words.up(bound.latency())).orElse(""),
                    point.bound()
                            .flatMap(stable -> point.measured())
                            .map(run -> Words.down(run.latency()))
                            .orElse(""));
        }
        return table.toString();
    }

    private static Contract synthesized(Path card) {
        return Synthesis.of(request(card, List.of()), step -> {}).contract().orElseThrow();
    }

    private static Request request(Path card, List<String> overrides) {
        return Requests.in(Cards.load(card, overrides), card, Optional.empty());
    }
}
