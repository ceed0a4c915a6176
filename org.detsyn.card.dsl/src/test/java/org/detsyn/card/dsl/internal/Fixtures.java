package org.detsyn.card.dsl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.plain.EvaluationException;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Leg;
import org.detsyn.card.dsl.internal.plain.Loaded;
import org.detsyn.card.dsl.internal.plain.Regime;
import org.detsyn.card.dsl.internal.plain.Request;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.plain.Variant;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.TextFiles;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Quantity;

/** Small Cards, and short ways to load them. */
final class Fixtures {
    static final Path ROOT = Path.of("..");
    static final Path BRIDGE = ROOT.resolve("examples/bridge.card");
    static final Path FRONTHAUL = ROOT.resolve("examples/fronthaul/request.card");

    static final String CARRIER = """
            carrier N {
              registration reach in 0 km .. 10 km @vendor
              slot = 1 ms @vendor
              element a { } link l { } element b { }
              mechanism M at a { control grant in 0 B .. 1 kB @vendor }
            }
            """;
    static final String CLIENT = "client C { regime R { size = 100 B  gaps = [1 ms] } }\n";
    static final String QUEUE = "queue Q : Slotted { form = edge  arrival = size  grant = grant  period = slot }";

    private Fixtures() {}

    static Loaded parse(String text, String... overrides) {
        return Cards.parse("test.card", text, List.of(overrides));
    }

    /** Fails unless there is no diagnostic at all. */
    static Loaded clean(Loaded loaded) {
        assertEquals("", loaded.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
        return loaded;
    }

    static Request request(Path file, String... overrides) {
        return clean(Cards.load(file, List.of(overrides))).requests().get(0);
    }

    static Request request(String text, String... overrides) {
        return clean(parse(text, overrides)).requests().get(0);
    }

    static Variant variant(Request request) {
        return request.legs().get(0).carrier().variants().get(0);
    }

    static Regime regime(Request request) {
        return request.client().regimes().get(0);
    }

    static Quantity quantity(String text) {
        return Quantities.parse(text);
    }

    static String read(Path file) {
        return TextFiles.read(file, Limits.FILE_BYTES);
    }

    /** The fronthaul example as one text. */
    static String fronthaul() {
        return read(FRONTHAUL.resolveSibling("pon.card"))
                + read(FRONTHAUL.resolveSibling("ran.card"))
                + read(FRONTHAUL).replaceAll("import .*\n", "");
    }

    /** Every value and provenance that synthesis can read from a request, by name. */
    static Map<String, String> values(Request request) {
        Map<String, String> values = new TreeMap<>();
        add(values, "request", request.scope());
        add(values, "client", request.client().scope());
        for (Regime regime : request.client().regimes()) {
            add(values, "client", regime.scope());
            regime.requirements()
                    .forEach(requirement -> values.put(requirement.fact().name(), evaluate(requirement::limit)));
        }
        for (Leg leg : request.legs()) {
            for (Variant variant : leg.carrier().variants()) {
                add(values, variant.name(), variant.scope());
                variant.path().forEach(hop -> add(values, variant.name(), hop.scope()));
                variant.mechanisms().forEach(mechanism -> add(values, variant.name(), mechanism.scope()));
                variant.registration()
                        .forEach(parameter -> values.put(
                                variant.name() + " default " + parameter.name(), evaluate(parameter::defaultValue)));
            }
        }
        return values;
    }

    private static void add(Map<String, String> values, String owner, Scope scope) {
        for (Fact fact : scope.facts()) {
            String value = evaluate(() -> fact.role().isRange() ? scope.range(fact.name()) : scope.value(fact.name()));
            values.put(
                    owner + " " + fact.name(),
                    value + fact.provenance().map(tag -> " " + tag).orElse(""));
        }
    }

    private static String evaluate(Supplier<Object> value) {
        try {
            return value.get().toString();
        } catch (EvaluationException e) {
            return e.diagnostic().code();
        }
    }
}
