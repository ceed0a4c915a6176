package org.detsyn.card.dsl.internal.kinds;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.KindSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Limits;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Spelling;

/** Works out what each kind inherits, and checks its declaration. */
final class KindResolver {
    private final Map<String, KindSyntax> written = new LinkedHashMap<>();
    private final Map<String, Optional<Kind>> resolved = new HashMap<>();
    private final Map<Category, Kind> implicit = new EnumMap<>(Category.class);
    private final Set<String> resolving = new HashSet<>();
    private final Reporter reporter;

    KindResolver(List<KindSyntax> kinds, Reporter reporter) {
        this.reporter = reporter;
        for (KindSyntax kind : kinds) {
            KindSyntax earlier = written.putIfAbsent(kind.name().text(), kind);
            if (earlier != null) {
                reporter.report(
                        Code.DUPLICATE_NAME,
                        kind.name().position(),
                        "the kind " + kind.name() + " is already declared at "
                                + earlier.name().position() + "; rename this one");
            }
        }
    }

    Kinds resolve() {
        for (Category category : Category.values()) {
            implicit.put(category, implicitKind(category));
        }
        Map<String, Kind> named = new LinkedHashMap<>();
        written.forEach((name, kind) -> resolve(kind).ifPresent(result -> named.put(name, result)));
        written.values().forEach(kind -> kind.carrier().ifPresent(carrier -> checkCarrier(kind, carrier, named)));
        return new Kinds(named, implicit);
    }

    /** The library kind named after the category, and what the language itself gives a meaning. */
    private Kind implicitKind(Category category) {
        Map<String, Declared> facts = new LinkedHashMap<>();
        String keyword = category.keyword();
        KindSyntax kind = written.get(Character.toUpperCase(keyword.charAt(0)) + keyword.substring(1));
        boolean bundled = kind != null && Reporter.isLibrary(kind.name().position());
        if (kind != null && bundled) {
            declare(kind, facts);
        }
        if (kind != null && category == Category.REGIME) {
            for (Requirement.Attribute attribute : Requirement.Attribute.values()) {
                Name name = new Name(attribute.factName(), kind.name().position());
                facts.put(
                        name.text(),
                        new Declared(name, "", Type.scalar(attribute.dimension()), true, Optional.empty()));
            }
        }
        if (category == Category.STATE) {
            facts.put(
                    "size",
                    Objects.requireNonNull(implicitKind(Category.REGIME).facts().get("size")));
        }
        return new Kind(
                category, List.of(), Optional.empty(), facts, kind != null && bundled ? kind.constraints() : List.of());
    }

    private Optional<Kind> resolve(KindSyntax kind) {
        String name = kind.name().text();
        if (!resolved.containsKey(name)) {
            if (!resolving.add(name)) {
                reporter.report(
                        Code.CYCLE,
                        kind.base().position(),
                        "the kind " + name + " extends itself; give it another base");
                return Optional.empty();
            }
            Optional<Kind> base = resolving.size() > Limits.KIND_DEPTH ? Optional.empty() : base(kind);
            if (resolving.size() > Limits.KIND_DEPTH
                    || base.filter(found -> found.lineage().size() >= Limits.KIND_DEPTH)
                            .isPresent()) {
                throw reporter.stop(
                        kind.base().position(),
                        "kinds extend one another more than " + Limits.KIND_DEPTH + " deep; flatten them");
            }
            resolved.put(name, base.map(found -> extend(found, kind)));
            resolving.remove(name);
        }
        return resolved.getOrDefault(name, Optional.empty());
    }

    private Optional<Kind> base(KindSyntax kind) {
        Name base = kind.base();
        List<String> categories = Arrays.stream(Category.values())
                .filter(category -> category != Category.VARIANT && category != Category.STATE)
                .map(Category::keyword)
                .toList();
        if (categories.contains(base.text())) {
            return Category.named(base.text()).map(implicit::get);
        }
        KindSyntax parent = written.get(base.text());
        if (parent == null) {
            List<String> known = Stream.concat(categories.stream(), written.keySet().stream())
                    .toList();
            reporter.report(Code.UNKNOWN_KIND.unknown(
                    base.position(),
                    base.text(),
                    known,
                    "'" + base + "' is neither a kind nor a category",
                    "the categories are " + Spelling.list(categories)));
            return Optional.empty();
        }
        reporter.use(base.position(), parent.name().position());
        return resolve(parent);
    }

    private Kind extend(Kind base, KindSyntax kind) {
        reporter.spend(
                base.facts().size() + base.constraints().size(), kind.name().position());
        Map<String, Declared> facts = new LinkedHashMap<>(base.facts());
        declare(kind, facts);
        return new Kind(
                base.category(),
                Stream.concat(Stream.of(kind), base.lineage().stream()).toList(),
                kind.carrier().or(base::carrier),
                facts,
                Stream.concat(base.constraints().stream(), kind.constraints().stream())
                        .distinct()
                        .toList());
    }

    private void declare(KindSyntax kind, Map<String, Declared> facts) {
        Set<String> own = new HashSet<>();
        for (KindSyntax.Entry entry : kind.facts()) {
            Name name = entry.name();
            Type type = new TypeReader(reporter).read(entry.type());
            Declared inherited = facts.get(name.text());
            if (!own.add(name.text())) {
                reporter.report(
                        Code.DUPLICATE_FACT,
                        name.position(),
                        "the kind " + kind.name() + " declares '" + name + "' twice; remove one");
            } else if (inherited != null
                    && !type.is(Type.Shape.UNKNOWN)
                    && !inherited.type().equals(type)) {
                reporter.report(
                        Code.BAD_KIND,
                        entry.type().position(),
                        "'" + name + "' is inherited as " + inherited.type() + "; keep that type, or rename it");
            } else if (inherited != null
                    && !inherited.optional()
                    && entry.optional()
                    && entry.preset().isEmpty()) {
                reporter.report(
                        Code.BAD_KIND,
                        name.position(),
                        "'" + name + "' is inherited, and cannot become optional; give it a default instead");
            } else {
                String doc = entry.doc().isEmpty() && inherited != null ? inherited.doc() : entry.doc();
                facts.put(name.text(), new Declared(name, doc, type, entry.optional(), entry.preset()));
            }
        }
    }

    private void checkCarrier(KindSyntax kind, Name carrier, Map<String, Kind> named) {
        Kind own = named.get(kind.name().text());
        Kind target = named.get(carrier.text());
        if (own != null && own.category() != Category.MECHANISM) {
            reporter.report(
                    Code.BAD_KIND,
                    carrier.position(),
                    "only a mechanism is 'of' a carrier; remove 'of " + carrier + "'");
        } else if (target == null || target.category() != Category.CARRIER) {
            List<String> carriers = new Kinds(named, implicit).namesOf(Category.CARRIER);
            reporter.report(Code.UNKNOWN_KIND.unknown(
                    carrier.position(),
                    carrier.text(),
                    carriers,
                    "'" + carrier + "' is not a kind of carrier",
                    "the kinds are " + Spelling.list(carriers)));
        } else {
            reporter.use(carrier.position(), target.lineage().get(0).name().position());
        }
    }
}
