package org.detsyn.card.dsl.internal.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.kinds.Kind;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.jspecify.annotations.Nullable;

/** The cells of one block as one variant, client, request or applied model has it, and the blocks visible from it. */
public final class Namespace {
    private final BlockSyntax block;
    private final Kind kind;
    private final String prefix;
    private final List<Namespace> visible;
    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final Map<String, Namespace> parts = new LinkedHashMap<>();
    private final List<Cell> constraints;

    /**
     * @param facts of two with one name, the later counts
     * @param outer where a name is sought next, in order
     */
    public Namespace(BlockSyntax block, Kind kind, List<FactSyntax> facts, List<Namespace> outer) {
        this.block = block;
        this.kind = kind;
        Category category = block.category();
        this.prefix = category == category.owner() || category == Category.VARIANT ? "" : block.name() + ".";
        this.visible = Stream.concat(Stream.of(this), outer.stream()).toList();
        for (FactSyntax fact : facts) {
            String key = fact.name().text();
            cells.put(key, new Cell(this, key, fact, kind.facts().get(key)));
        }
        kind.facts()
                .forEach((key, declared) -> cells.computeIfAbsent(
                        key, absent -> new Cell(this, key, declared.preset().orElse(null), declared)));
        this.constraints = kind.constraints().stream()
                .map(condition -> new Cell(this, "require", condition, null))
                .toList();
    }

    /** A view of this block that shows only some of its cells, and nothing around it. */
    public Namespace only(Predicate<Cell> shown) {
        var view = new Namespace(
                block,
                new Kind(kind.category(), List.of(), Optional.empty(), Map.of(), List.of()),
                List.of(),
                List.of());
        cells.values().stream().filter(shown).forEach(cell -> view.cells.put(cell.key(), cell));
        return view;
    }

    public BlockSyntax block() {
        return block;
    }

    public Kind kind() {
        return kind;
    }

    String prefix() {
        return prefix;
    }

    /** This block and those around it, nearest first. */
    public List<Namespace> visible() {
        return visible;
    }

    /** Its own, absent optional ones included. */
    public Collection<Cell> cells() {
        return Collections.unmodifiableCollection(cells.values());
    }

    public Optional<Cell> cell(String key) {
        return Optional.ofNullable(cells.get(key));
    }

    /** The conditions that its kind sets. */
    public List<Cell> constraints() {
        return constraints;
    }

    /** Lets {@code name.fact} mean a fact of that block. */
    public void expose(String name, Namespace part) {
        parts.putIfAbsent(name, part);
    }

    /** A block that is exposed here or further out. */
    public Optional<Namespace> part(String name) {
        return visible.stream()
                .map(outer -> outer.parts.get(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The nearest fact of this name that is present, or else the nearest that is declared. It is never the asker. */
    Optional<Cell> find(String name, @Nullable Cell asker) {
        Cell absent = null;
        for (Namespace outer : visible) {
            Cell cell = outer.member(name);
            if (cell != null && !cell.equals(asker)) {
                if (cell.isPresent()) {
                    return Optional.of(cell);
                }
                absent = absent == null ? cell : absent;
            }
        }
        return Optional.ofNullable(absent);
    }

    private @Nullable Cell member(String name) {
        Cell cell = cells.get(name);
        int dot = cell == null ? name.indexOf('.') : -1;
        Namespace part = dot < 0 ? null : parts.get(name.substring(0, dot));
        return part == null ? cell : part.cells.get(name.substring(dot + 1));
    }

    /** The plain names that an expression here can use, or with a qualifier the qualified ones. */
    public List<String> names(boolean qualified) {
        List<String> names = new ArrayList<>();
        for (Namespace outer : visible) {
            if (qualified) {
                outer.parts.forEach((name, part) -> part.cells.keySet().forEach(key -> names.add(name + "." + key)));
            } else {
                names.addAll(outer.cells.keySet());
            }
        }
        return names.stream()
                .filter(name -> !name.contains(FactSyntax.REQUIRE))
                .distinct()
                .toList();
    }

    /** Only once its cells are linked. */
    public Scope scope() {
        return new BoundScope(this, Bindings.NONE);
    }

    /** The block behind a scope that this module made. */
    public static Namespace of(Scope scope) {
        return ((BoundScope) scope).namespace();
    }
}
