package org.detsyn.card.dsl.internal.load;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.kinds.Kinds;
import org.detsyn.card.dsl.internal.parse.Parsing;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.card.dsl.internal.text.Spelling;

/** Applies {@code --set NAME=VALUE} by rewriting the syntax, so that the result is checked like any text. */
public final class Overrides {
    private static final String SOURCE = "--set";
    private static final Optional<Provenance> REQUESTED = Optional.of(new Provenance("request", SOURCE));

    private final Kinds kinds;
    private final Reporter reporter;
    private Catalog catalog;

    private Overrides(Catalog catalog, Kinds kinds, Reporter reporter) {
        this.catalog = catalog;
        this.kinds = kinds;
        this.reporter = reporter;
    }

    /** In order, so the last of two for one fact counts. */
    public static Catalog apply(List<String> overrides, Catalog catalog, Kinds kinds, Reporter reporter) {
        var rewriting = new Overrides(catalog, kinds, reporter);
        overrides.forEach(rewriting::apply);
        return rewriting.catalog;
    }

    private void apply(String override) {
        int equals = override.indexOf('=');
        Position whole = new Source(SOURCE, override).at(0, equals < 0 ? override.length() : equals);
        String name = Normalizer.normalize(whole.text().strip(), Normalizer.Form.NFC);
        String value = override.substring(equals + 1).strip();
        if (equals < 0 || name.isEmpty() || value.isEmpty()) {
            reporter.report(Code.BAD_OVERRIDE, whole, "'" + override + "' is not NAME=VALUE; write it like reach=9km");
            return;
        }
        List<Slot> slots =
                blocksInUse().flatMap(block -> Slot.of(block, kinds).stream()).toList();
        List<Slot> matches = matches(slots, List.of(name.split("\\.", -1)));
        boolean text = !matches.isEmpty() && matches.get(0).isText();
        boolean range = !text && value.contains("..");
        String written = text && !value.startsWith("\"") ? new Value.Text(value).toString() : value;
        List<Slot> parameters = matches.stream().filter(Slot::isRegistration).toList();
        List<Slot> facts = matches.stream()
                .filter(slot -> parameters.isEmpty() || slot.top().category() != Category.REQUEST)
                .toList();
        boolean preset = !range
                && !parameters.isEmpty()
                && facts.equals(parameters)
                && !catalog.all(Category.REQUEST).isEmpty()
                && parameters.stream().map(Overrides::fullSpelling).distinct().count() == 1;
        if (facts.isEmpty()) {
            reporter.report(unknown(name, whole, slots));
        } else if (facts.size() > 1 && !preset) {
            reporter.report(
                    Code.BAD_OVERRIDE,
                    whole,
                    "'" + name + "' is ambiguous; name one of "
                            + Spelling.list(facts.stream().map(Slot::toString).toList()));
        } else {
            Parsing.fact(new Source(SOURCE, name + (range ? " in " : "=") + written), reporter)
                    .ifPresent(fact -> set(facts.get(0), fact, preset));
        }
    }

    /** What the offered requests use; everything if there is no request. */
    private Stream<BlockSyntax> blocksInUse() {
        List<BlockSyntax> requests = catalog.offered(Category.REQUEST);
        if (requests.isEmpty()) {
            return catalog.blocks().stream().filter(block -> block.category() != Category.MODEL);
        }
        Stream<BlockSyntax> clients = requests.stream()
                .flatMap(request -> request.carries().stream())
                .flatMap(carry -> catalog.find(Category.CLIENT, carry.client().text()).stream());
        Stream<BlockSyntax> carriers = requests.stream().flatMap(request -> catalog.carriersOf(request).stream());
        return Stream.of(requests.stream(), clients, carriers)
                .flatMap(Function.identity())
                .distinct();
    }

    /** A fact is preferred to the requirement of its name, and what has a value to what could have one. */
    private static List<Slot> matches(List<Slot> slots, List<String> segments) {
        List<Slot> matches =
                slots.stream().filter(slot -> slot.matches(segments)).toList();
        List<Predicate<Slot>> preferences = List.of(
                slot -> slot.path().equals(segments),
                slot -> !slot.isRequirement(),
                slot -> slot.block().category() != Category.STATE,
                Slot::isPresent);
        for (Predicate<Slot> preferred : preferences) {
            matches = matches.stream().anyMatch(preferred)
                    ? matches.stream().filter(preferred).toList()
                    : matches;
        }
        return matches;
    }

    private static Diagnostic unknown(String name, Position position, List<Slot> slots) {
        String simple = name.substring(name.lastIndexOf('.') + 1);
        List<String> elsewhere = slots.stream()
                .filter(slot -> !slot.inherited() && slot.simpleName().equals(simple))
                .map(Slot::toString)
                .toList();
        String problem = "there is no fact '" + name + "' to set";
        return elsewhere.isEmpty()
                ? Code.BAD_OVERRIDE.unknown(
                        position,
                        simple,
                        slots.stream().map(Slot::simpleName).toList(),
                        problem,
                        "name a fact of the carrier, the client or the request")
                : Code.BAD_OVERRIDE.at(position, problem + "; name one of " + Spelling.list(elsewhere));
    }

    private void set(Slot slot, FactSyntax given, boolean preset) {
        if (preset) {
            catalog.offered(Category.REQUEST).stream()
                    .filter(request -> catalog.carriersOf(request).stream()
                            .anyMatch(
                                    carrier -> carrier.name().equals(slot.top().name())))
                    .forEach(request -> put(request, presetName(request, slot), "", given.role(), given));
            return;
        }
        Fact.Role role = slot.stated()
                .map(FactSyntax::role)
                .filter(old -> old.isRange() && given.role().isRange())
                .orElse(given.role());
        put(slot.block(), slot.key(), slot.stated().map(FactSyntax::doc).orElse(""), role, given);
    }

    /** The request's own spelling, unless that also serves another parameter. */
    private String presetName(BlockSyntax request, Slot slot) {
        List<String> spellings = Registrations.spellings(slot.top(), slot.block(), slot.key());
        String used = spellings.stream()
                .filter(name -> request.fact(name).isPresent())
                .findFirst()
                .orElse(slot.key());
        long served = catalog.carriersOf(request).stream()
                .flatMap(carrier -> Registrations.of(carrier).stream())
                .filter(names -> names.contains(used))
                .count();
        return served == 1 ? used : fullSpelling(slot);
    }

    private static String fullSpelling(Slot slot) {
        return Registrations.spellings(slot.top(), slot.block(), slot.key()).get(0);
    }

    private void put(BlockSyntax block, String key, String doc, Fact.Role role, FactSyntax given) {
        var fact = new FactSyntax(
                new Name(key, given.name().position()), doc, role, given.operands(), REQUESTED, given.position());
        catalog = catalog.edit(
                block.position(),
                facts -> block.fact(key).isPresent()
                        ? facts.stream()
                                .map(old -> old.name().text().equals(key) ? fact : old)
                                .toList()
                        : Stream.concat(facts.stream(), Stream.of(fact)).toList());
    }
}
