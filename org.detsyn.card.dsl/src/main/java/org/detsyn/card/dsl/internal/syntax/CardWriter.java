package org.detsyn.card.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.plain.Value;

/** Writes syntax back as Card text, one member a line. The formatter indents and aligns it. */
public final class CardWriter {
    private static final int COMPARISON = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int UNARY = 3;

    private final StringBuilder text = new StringBuilder();

    public static String expression(Expr expr) {
        return expression(expr, COMPARISON);
    }

    /** The value, the range, or {@code external}. */
    public static String value(FactSyntax fact) {
        return fact.operands().isEmpty() ? "external" : join(fact.operands(), " .. ");
    }

    private static String expression(Expr expr, int surrounding) {
        if (expr instanceof Expr.Literal literal) {
            return (literal.digits() + " " + literal.unit()).strip();
        } else if (expr instanceof Expr.Text string) {
            return new Value.Text(string.value()).toString();
        } else if (expr instanceof Expr.Reference reference) {
            return reference.name().text();
        } else if (expr instanceof Expr.ListOf list) {
            return "[" + join(list.operands(), ", ") + "]";
        } else if (expr instanceof Expr.Call call) {
            return call.function() + "(" + join(call.operands(), ", ") + ")";
        } else if (expr instanceof Expr.Operation operation) {
            return operation(operation, surrounding);
        }
        return expr.position().text();
    }

    private static String operation(Expr.Operation operation, int surrounding) {
        List<Expr> operands = operation.operands();
        if (operands.size() == 1) {
            return "-" + expression(operands.get(0), UNARY);
        }
        int level = switch (operation.operator()) {
            case "+", "-" -> SUM;
            case "*", "/" -> PRODUCT;
            default -> COMPARISON;
        };
        String written = expression(operands.get(0), Math.max(level, SUM)) + " " + operation.operator() + " "
                + expression(operands.get(1), level + 1);
        return level < surrounding ? "(" + written + ")" : written;
    }

    private static String join(List<Expr> operands, String separator) {
        return operands.stream().map(CardWriter::expression).collect(Collectors.joining(separator));
    }

    /** Opens a block under its own heading. */
    public void open(BlockSyntax block) {
        open(block, block.targets().stream().map(Name::text).collect(Collectors.joining(", ")));
    }

    /** Opens a block with other targets than its own. */
    public void open(BlockSyntax block, String targets) {
        String heading = block.category() == Category.ACTUATION ? "actuation" : block.title();
        String kind = block.kind().map(name -> " : " + name).orElse("");
        String tail = switch (block.category()) {
            case MECHANISM -> " at " + targets;
            case STATE -> " produces " + targets;
            case MODEL -> " for " + targets;
            default -> "";
        };
        open(block.doc(), heading + kind + tail);
    }

    private void open(String doc, String heading) {
        boolean first = text.isEmpty() || text.charAt(text.length() - 2) == '{';
        text.append(first ? "" : "\n");
        line(doc, heading + " {");
    }

    public void close() {
        text.append("}\n");
    }

    public void fact(FactSyntax fact, String doc) {
        fact(fact.name().text(), doc, fact.role(), value(fact), fact.provenance());
    }

    public void fact(String name, String doc, Fact.Role role, String value, Optional<Provenance> provenance) {
        String start = switch (role) {
            case VALUE, EXTERNAL -> name + " = ";
            case RANGE -> name + " in ";
            case REGISTRATION -> "registration " + name + " in ";
            case CONTROL -> "control " + name + " in ";
        };
        for (Requirement.Attribute attribute : Requirement.Attribute.values()) {
            if (attribute.factName().equals(name)) {
                start = "require " + attribute.label() + " " + attribute.operator() + " ";
            }
        }
        line(doc, start + value + tag(provenance));
    }

    public void kind(KindSyntax kind) {
        open(
                kind.doc(),
                "kind " + kind.name() + " : " + kind.base()
                        + kind.carrier().map(name -> " of " + name).orElse(""));
        for (KindSyntax.Entry entry : kind.facts()) {
            String preset = entry.preset()
                    .map(fact -> " = " + value(fact) + tag(fact.provenance()))
                    .orElse("");
            line(
                    entry.doc(),
                    (entry.optional() ? "optional " : "") + entry.name() + " : " + expression(entry.type()) + preset);
        }
        kind.constraints().forEach(constraint -> line(constraint.doc(), "require " + value(constraint)));
        close();
    }

    /** Any member, under its doc comment if it has one. */
    public void line(String doc, String member) {
        text.append(doc.isEmpty() ? "" : "/** " + doc + " */\n").append(member).append('\n');
    }

    private static String tag(Optional<Provenance> provenance) {
        return provenance.map(tag -> "  " + tag).orElse("");
    }

    public String text() {
        return text.toString();
    }
}
