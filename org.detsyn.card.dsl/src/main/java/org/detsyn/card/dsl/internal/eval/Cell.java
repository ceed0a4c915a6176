package org.detsyn.card.dsl.internal.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.detsyn.card.dsl.internal.kinds.Declared;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.text.Position;
import org.jspecify.annotations.Nullable;

/** One fact of one {@link Namespace}. The {@link Linker} completes it before it is shared. */
public final class Cell {
    private final Namespace home;
    private final String key;
    private final @Nullable FactSyntax syntax;
    private final @Nullable Declared declared;
    private final Map<Cell, Boolean> dependence = new ConcurrentHashMap<>();

    private @Nullable Linked linked;
    private @Nullable Cell preset;
    private volatile @Nullable Value unboundValue;

    /**
     * @param operands the value or the two ends; none if it is external, absent or faulty
     * @param depth of the recursion that evaluates it
     */
    record Linked(List<Term> operands, Type type, List<Cell> reads, int depth) {}

    Cell(Namespace home, String key, @Nullable FactSyntax syntax, @Nullable Declared declared) {
        this.home = home;
        this.key = key;
        this.syntax = syntax;
        this.declared = declared;
    }

    public Namespace home() {
        return home;
    }

    /** Its name within its block. */
    public String key() {
        return key;
    }

    /** Its qualified name. */
    public String name() {
        return home.prefix() + key;
    }

    /** Whether the Card or a default supplies it. */
    public boolean isPresent() {
        return syntax != null;
    }

    /** Only for one that is present. */
    public FactSyntax syntax() {
        return Objects.requireNonNull(syntax, key);
    }

    public Optional<Declared> declared() {
        return Optional.ofNullable(declared);
    }

    public boolean is(Fact.Role role) {
        return syntax != null && syntax.role() == role;
    }

    public boolean isRange() {
        return syntax != null && syntax.role().isRange();
    }

    public boolean isDefault() {
        return syntax != null
                && declared != null
                && declared.preset().map(FactSyntax::position).equals(Optional.of(syntax.position()));
    }

    /** Of its name: in the Card if it is there, and otherwise in its kind. */
    public Position position() {
        return syntax != null
                ? syntax.name().position()
                : Objects.requireNonNull(declared).name().position();
    }

    public String doc() {
        return syntax != null && !syntax.doc().isEmpty()
                ? syntax.doc()
                : declared().map(Declared::doc).orElse("");
    }

    public boolean isLinked() {
        return linked != null;
    }

    /** Whether it has an expression, and that linked without error. */
    public boolean isDefined() {
        return linked != null && !linked.operands().isEmpty();
    }

    Linked linked() {
        return Objects.requireNonNull(linked, key);
    }

    void link(Linked result) {
        linked = result;
    }

    public Type type() {
        return linked().type();
    }

    /** The facts that its expression names. */
    public List<Cell> reads() {
        return linked().reads();
    }

    /** For a registration parameter, the request's fact that gives its default. */
    public Optional<Cell> preset() {
        return Optional.ofNullable(preset);
    }

    public void presetBy(Cell requested) {
        preset = requested;
    }

    /** These cells and all that they rest on, if present. */
    public static Set<Cell> withAllRead(Collection<Cell> cells) {
        Set<Cell> found = new LinkedHashSet<>();
        Deque<Cell> pending = new ArrayDeque<>(cells);
        while (!pending.isEmpty()) {
            Cell cell = pending.poll();
            if (cell.isPresent() && found.add(cell)) {
                pending.addAll(cell.reads());
            }
        }
        return found;
    }

    public boolean dependsOn(Cell other) {
        Boolean known = dependence.get(other);
        if (known == null) {
            known = false;
            for (Cell read : reads()) {
                known = known || read.equals(other) || read.dependsOn(other);
            }
            dependence.put(other, known);
        }
        return known;
    }

    @Nullable
    Value unboundValue() {
        return unboundValue;
    }

    void cacheUnbound(Value value) {
        unboundValue = value;
    }

    /** Whether it brings in a value of its own, and does not merely combine other facts. */
    public boolean statesValue() {
        return !is(Fact.Role.EXTERNAL)
                && (reads().isEmpty() || hasLiteral(literal -> !literal.unit().isEmpty()));
    }

    public boolean hasLiteral(Predicate<Expr.Literal> test) {
        List<Expr> parts = new ArrayList<>();
        syntax().walk(parts::add);
        return parts.stream().anyMatch(part -> part instanceof Expr.Literal literal && test.test(literal));
    }

    /** As written; in a client or a request, what brings in a number is theirs unless it says otherwise. */
    public Optional<Provenance> provenance() {
        Category owner = home.block().category().owner();
        boolean theirs = (owner == Category.CLIENT || owner == Category.REQUEST)
                && (statesValue() || hasLiteral(literal -> true));
        return syntax().provenance()
                .or(() -> theirs ? Optional.of(new Provenance(owner.keyword(), "")) : Optional.empty());
    }

    Fact fact() {
        return new Fact(
                name(),
                doc(),
                position(),
                syntax().role(),
                CardWriter.value(syntax()),
                provenance(),
                isDefault(),
                reads().stream().filter(Cell::isPresent).map(Cell::name).toList());
    }
}
