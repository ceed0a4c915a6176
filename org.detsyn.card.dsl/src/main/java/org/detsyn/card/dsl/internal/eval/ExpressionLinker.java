package org.detsyn.card.dsl.internal.eval;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Value;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Spelling;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Units;

/** Resolves the names in one cell's definition, and types it. The first fault ends it. */
final class ExpressionLinker {
    private final Linker linker;
    private final Reporter reporter;
    private final Cell cell;
    private final Set<Cell> reads = new LinkedHashSet<>();
    private final int entryDepth;
    private int ownDepth;

    ExpressionLinker(Linker linker, Reporter reporter, Cell cell) {
        this.linker = linker;
        this.reporter = reporter;
        this.cell = cell;
        this.entryDepth = linker.depth();
    }

    Cell.Linked link(Type declared) {
        Type needed = declared.is(Type.Shape.UNKNOWN) && isFreeChoice() ? Type.ANY_CHOICE : declared;
        String subject = "'" + cell.key().replace(FactSyntax.REQUIRE, "") + "'";
        List<Term> operands = new ArrayList<>();
        for (Expr operand : cell.syntax().operands()) {
            operands.add(Signatures.expect(term(operand, needed), needed, subject));
        }
        if (cell.isRange()) {
            operands = Signatures.alike(operands, false, "the range of " + subject);
        }
        Type found = operands.get(operands.size() - 1).type();
        boolean open = needed.is(Type.Shape.UNKNOWN) || (needed.dimension() == null && found.dimension() != null);
        Type type = open ? new Type(found.shape(), found.dimension(), false, found.choices()) : needed;
        int below = reads.stream().mapToInt(read -> read.linked().depth()).max().orElse(0);
        return new Cell.Linked(List.copyOf(operands), type, List.copyOf(reads), ownDepth + below);
    }

    /** In {@code mode = gated}, where no kind declares {@code mode}, a word that is like no fact is a named choice. */
    private boolean isFreeChoice() {
        if (!cell.is(Fact.Role.VALUE)
                || cell.home().block().category().owner() == Category.MODEL
                || !(cell.syntax().operands().get(0) instanceof Expr.Reference word)
                || !isUnresolved(word)
                || word.name().text().contains(".")
                || word.name().text().equals(cell.key())) {
            return false;
        }
        List<String> names = cell.home().names(false);
        reporter.spend(names.size(), word.position());
        return Spelling.closest(
                        word.name().text(),
                        names.stream().filter(name -> !name.equals(cell.key())).toList())
                .isEmpty();
    }

    private boolean isUnresolved(Expr expr) {
        return expr instanceof Expr.Reference word
                && cell.home().find(word.name().text(), cell).isEmpty();
    }

    /** The hint only tells choices from facts; the caller checks the type. */
    private Term term(Expr expr, Type hint) {
        ownDepth = Math.max(ownDepth, linker.descend(expr.position()) - entryDepth);
        Term term;
        if (expr instanceof Expr.Literal literal) {
            term = new Term.Constant(
                    new Value.Scalar(literal.value()),
                    Type.scalar(literal.value().dimension()),
                    expr.position());
        } else if (expr instanceof Expr.Text text) {
            term = new Term.Constant(new Value.Text(text.value()), Type.TEXT, expr.position());
        } else if (expr instanceof Expr.Reference reference) {
            term = reference(reference, hint);
        } else if (expr instanceof Expr.ListOf) {
            term = Signatures.apply(Builtin.LIST, terms(expr.operands()), expr.position());
        } else if (expr instanceof Expr.Operation operation) {
            term = operation(operation);
        } else if (expr instanceof Expr.Call call) {
            term = call(call, hint);
        } else {
            throw new Fault(null);
        }
        linker.ascend();
        return term;
    }

    private List<Term> terms(List<Expr> operands) {
        List<Term> terms = new ArrayList<>();
        for (Expr operand : operands) {
            terms.add(term(operand, Type.UNKNOWN));
        }
        return terms;
    }

    private Term reference(Expr.Reference reference, Type hint) {
        String name = reference.name().text();
        Position position = reference.position();
        if (hint.is(Type.Shape.CHOICE)) {
            if (hint.choices().contains(name) || (hint.choices().isEmpty() && isUnresolved(reference))) {
                return new Term.Constant(new Value.Choice(name), hint, position);
            } else if (isUnresolved(reference)) {
                throw new Fault(Code.UNKNOWN_CHOICE.unknown(
                        position,
                        name,
                        hint.choices(),
                        "'" + name + "' is not a choice here",
                        "write " + hint.description()));
            }
        }
        Cell target = cell.home().find(name, cell).orElseThrow(() -> unknown(reference.name(), hint));
        reporter.use(position, target.position());
        linker.require(target, position);
        reads.add(target);
        return new Term.Read(target, target.type(), position);
    }

    private Fault unknown(Name name, Type hint) {
        boolean inModel = cell.home().block().category().owner() == Category.MODEL;
        if (!inModel && (name.text().equals(cell.key()) || name.text().equals(cell.name()))) {
            return new Fault(Code.CYCLE.at(name.position(), "'" + name + "' is defined by itself; give it a value"));
        } else if (Reporter.isLibrary(name.position())) {
            return new Fault(Code.UNKNOWN_NAME.at(
                    name.position(),
                    "the standard model needs the fact '" + name
                            + "'; give each element that this mechanism is at the kind that declares it"));
        }
        String advice = hint.is(Type.Shape.TEXT)
                ? "text goes in double quotes"
                : Units.find(name.text()).isPresent()
                        ? "a unit follows a number, as in 1 " + name
                        : "state it, or qualify it with its block, as in olt.processing";
        List<String> known = cell.home().names(name.text().contains("."));
        return new Fault(Code.UNKNOWN_NAME.unknown(
                name.position(), name.text(), known, "no fact '" + name + "' is visible here", advice));
    }

    private Term operation(Expr.Operation operation) {
        Builtin builtin = Builtin.named(operation.operator()).orElseThrow();
        List<Expr> operands = operation.operands();
        if (operands.size() == 1) {
            Term minusOne = new Term.Constant(new Value.Scalar(Quantity.of(-1)), Type.NUMBER, operation.position());
            return Signatures.apply(
                    Builtin.MULTIPLY, List.of(minusOne, term(operands.get(0), Type.UNKNOWN)), operation.position());
        } else if (builtin != Builtin.EQUAL && builtin != Builtin.UNEQUAL) {
            return Signatures.apply(builtin, terms(operands), operation.position());
        }
        // One side may be a bare choice, which only the other side's type can explain.
        int first = isUnresolved(operands.get(0)) && !isUnresolved(operands.get(1)) ? 1 : 0;
        Term known = term(operands.get(first), Type.UNKNOWN);
        Term other =
                term(operands.get(1 - first), known.type().is(Type.Shape.UNKNOWN) ? Type.ANY_CHOICE : known.type());
        return Signatures.apply(builtin, List.of(known, other), operation.position());
    }

    private Term call(Expr.Call call, Type hint) {
        Name name = call.function();
        List<Expr> arguments = call.operands();
        Builtin builtin = Builtin.named(name.text()).orElseThrow(() -> {
            List<String> known =
                    Builtin.functions().stream().map(Builtin::label).toList();
            return new Fault(Code.UNKNOWN_FUNCTION.unknown(
                    name.position(),
                    name.text(),
                    known,
                    "'" + name + "' is not a function",
                    "the functions are " + String.join(", ", known)));
        });
        if (!builtin.takes(arguments.size())) {
            throw new Fault(Code.WRONG_ARGUMENTS.at(
                    call.position(),
                    name + " cannot take " + arguments.size() + (arguments.size() == 1 ? " argument" : " arguments")
                            + "; write " + builtin.signature()));
        }
        return switch (builtin) {
            case IF ->
                Signatures.apply(
                        builtin,
                        List.of(
                                term(arguments.get(0), Type.TRUTH),
                                term(arguments.get(1), hint),
                                term(arguments.get(2), hint)),
                        call.position());
            case UPPER, LOWER -> {
                Term argument = term(arguments.get(0), Type.UNKNOWN);
                yield argument instanceof Term.Read read
                        ? new Term.End(read.cell(), builtin == Builtin.UPPER, read.type(), call.position())
                        : argument;
            }
            case GIVEN -> {
                if (!(term(arguments.get(0), Type.UNKNOWN) instanceof Term.Read read)) {
                    throw new Fault(Code.WRONG_ARGUMENTS.at(
                            call.position(), "given takes the name of a fact; write " + builtin.signature()));
                }
                yield new Term.Constant(Arithmetic.truth(read.cell().isPresent()), Type.TRUTH, call.position());
            }
            default -> Signatures.apply(builtin, terms(arguments), call.position());
        };
    }
}
