package org.detsyn.llm.internal.draft;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.plain.Provenance;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.kernel.internal.quantity.Dimension;
import org.detsyn.kernel.internal.quantity.Quantity;

/** Decides whether a passage states the value of a fact. No arithmetic on stated numbers counts, since it makes new ones. */
final class Support {
    private static final int LONGEST_QUOTATION = 240;
    private static final String UP_TO = "(?i:up\\s+to|at\\s+most|max(imum)?|no\\s+more\\s+than|within)";
    private static final String NONE = "(?i:no|none|not|never|without|lossless)";

    private final SourceText text;
    private final Set<String> factNames;

    /** @param factNames any other name in an expression is a choice, and so a value */
    Support(SourceText text, Set<String> factNames) {
        this.text = text;
        this.factNames = factNames;
    }

    /** Whether a fact states nothing itself. It names no fact twice, since {@code a + a} states a 2. */
    boolean isDerived(FactSyntax fact) {
        Set<String> named = new HashSet<>();
        return fact.role() == Fact.Role.VALUE && isFormula(fact.operands().get(0), named);
    }

    private boolean isFormula(Expr expr, Set<String> named) {
        if (expr instanceof Expr.Reference reference) {
            return isFact(expr) && named.add(reference.name().text());
        }
        return (expr instanceof Expr.Operation || expr instanceof Expr.ListOf)
                && expr.operands().stream().allMatch(operand -> isFormula(operand, named));
    }

    /** The passage that a fact quotes, if it holds the fact's value. */
    Optional<Passage> passage(FactSyntax fact) {
        return quoted(fact).stream()
                .filter(passage -> unheld(fact, passage).isEmpty())
                .findFirst();
    }

    /** Why there is no such passage. */
    String objection(FactSyntax fact) {
        String quotation = quotation(fact);
        if (quotation.isBlank()) {
            return "it quotes no passage";
        }
        if (quotation.length() > LONGEST_QUOTATION) {
            return "its quotation is longer than " + LONGEST_QUOTATION + " characters";
        }
        return quoted(fact).stream()
                .findFirst()
                .map(passage -> "the passage \"" + passage.words() + "\" does not hold "
                        + CardWriter.expression(unheld(fact, passage).orElseThrow())
                        + passage.doubt()
                                .map(doubt -> ": in the text, " + doubt)
                                .orElse(""))
                .orElse("the text has no passage \"" + quotation + "\"");
    }

    private List<Passage> quoted(FactSyntax fact) {
        String quotation = quotation(fact);
        return quotation.length() > LONGEST_QUOTATION ? List.of() : text.find(quotation);
    }

    private static String quotation(FactSyntax fact) {
        return fact.provenance().map(Provenance::source).orElse("");
    }

    private Optional<Expr> unheld(FactSyntax fact, Passage passage) {
        List<Expr> values = fact.operands();
        boolean impliedZero = isZero(values.get(0))
                && (fact.role().isRange()
                        ? passage.says(UP_TO)
                        : fact.requirement().equals(Optional.of(Requirement.Attribute.LOSS)) && passage.says(NONE));
        return values.stream()
                .skip(impliedZero ? 1 : 0)
                .filter(value -> !holds(passage, value))
                .findFirst();
    }

    private boolean holds(Passage passage, Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return passage.holds(literal.value());
        } else if (expr instanceof Expr.Text string) {
            return !string.value().isBlank() && passage.says(Pattern.quote(string.value()));
        } else if (expr instanceof Expr.Reference reference) {
            return isFact(expr)
                    || passage.says("(?i:" + Pattern.quote(reference.name().text()) + ")");
        } else if (expr instanceof Expr.Operation operation) {
            return operation.operands().size() == 2
                    && operation.operands().get(0) instanceof Expr.Literal left
                    && holds(
                            passage,
                            left,
                            operation.operator(),
                            operation.operands().get(1));
        }
        return expr instanceof Expr.ListOf && expr.operands().stream().allMatch(item -> holds(passage, item));
    }

    /** A count of something that is a fact, or the period of a stated frequency. */
    private boolean holds(Passage passage, Expr.Literal left, String operator, Expr right) {
        if (operator.equals("*") && right instanceof Expr.Reference counted) {
            return left.unit().isEmpty()
                    && isFact(right)
                    && passage.counts(left.value(), counted.name().simple());
        }
        return operator.equals("/")
                && left.value().equals(Quantity.of(1))
                && right instanceof Expr.Literal frequency
                && frequency.value().dimension().equals(Dimension.FREQUENCY)
                && passage.holds(frequency.value());
    }

    private boolean isFact(Expr expr) {
        return expr instanceof Expr.Reference reference
                && factNames.contains(reference.name().simple());
    }

    private static boolean isZero(Expr expr) {
        return expr instanceof Expr.Literal literal
                && literal.value().magnitude().signum() == 0;
    }
}
