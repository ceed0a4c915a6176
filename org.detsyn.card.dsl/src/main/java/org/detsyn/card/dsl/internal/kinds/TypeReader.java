package org.detsyn.card.dsl.internal.kinds;

import java.util.List;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.syntax.Name;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Reporter;
import org.detsyn.card.dsl.internal.text.Spelling;
import org.detsyn.kernel.internal.quantity.Dimension;

/** Reads the type in a fact's declaration. */
final class TypeReader {
    private final Reporter reporter;

    TypeReader(Reporter reporter) {
        this.reporter = reporter;
    }

    Type read(Expr written) {
        if (written instanceof Expr.Reference reference) {
            return named(reference.name());
        } else if (written instanceof Expr.Operation operation) {
            return derived(operation);
        } else if (written instanceof Expr.Call call) {
            return applied(call);
        }
        return Type.UNKNOWN;
    }

    private Type named(Name name) {
        Type type = Type.NAMED.get(name.text());
        if (type == null) {
            String advice = "use " + Spelling.list(Type.NAMED.keySet()) + ", list(TYPE) or choice(a, b)";
            reporter.report(Code.BAD_KIND.unknown(
                    name.position(), name.text(), Type.NAMED.keySet(), "'" + name + "' is not a type", advice));
        }
        return type == null ? Type.UNKNOWN : type;
    }

    private Type derived(Expr.Operation operation) {
        Type left = read(operation.operands().get(0));
        Type right = read(operation.operands().get(1));
        Dimension a = left.dimension();
        Dimension b = right.dimension();
        if (a == null || b == null || !left.is(Type.Shape.SCALAR) || !right.is(Type.Shape.SCALAR)) {
            return left.is(Type.Shape.UNKNOWN) || right.is(Type.Shape.UNKNOWN)
                    ? Type.UNKNOWN
                    : refuse(operation, "only dimensions can be multiplied or divided, as in time / length");
        }
        return Type.scalar(operation.operator().equals("*") ? a.times(b) : a.dividedBy(b));
    }

    private Type applied(Expr.Call call) {
        List<Expr> arguments = call.operands();
        if (call.function().text().equals("choice") && arguments.stream().allMatch(Expr.Reference.class::isInstance)) {
            return Type.choice(arguments.stream().map(CardWriter::expression).toList());
        } else if (call.function().text().equals("list") && arguments.size() == 1) {
            Type item = read(arguments.get(0));
            return Type.ANY_SCALAR.admits(item)
                    ? item.list()
                    : refuse(call, "a list holds quantities, as in list(time)");
        }
        return refuse(call, "only list(TYPE) and choice(a, b) take brackets");
    }

    private Type refuse(Expr written, String advice) {
        reporter.report(
                Code.BAD_KIND, written.position(), "'" + CardWriter.expression(written) + "' is not a type; " + advice);
        return Type.UNKNOWN;
    }
}
