package org.detsyn.card.dsl.internal.check;

import org.detsyn.card.dsl.internal.eval.Cell;
import org.detsyn.card.dsl.internal.eval.Namespace;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Reporter;

/** Each value that a carrier states says where it comes from. */
public final class ProvenanceChecks {
    private static final String ADVICE = "add @standard, @vendor, @measured or @assumed, with its source in brackets";

    private ProvenanceChecks() {}

    public static void check(Namespace block, Reporter reporter) {
        for (Cell cell : block.cells()) {
            if (!cell.isDefined() || cell.provenance().isPresent()) {
                continue;
            }
            if (cell.statesValue()) {
                reporter.report(
                        Code.MISSING_PROVENANCE,
                        cell.syntax().position(),
                        "'" + cell.name() + "' states a value and not where it comes from; " + ADVICE);
            } else if (cell.hasLiteral(literal -> true)) {
                reporter.report(
                        Code.UNSOURCED_NUMBER,
                        cell.syntax().position(),
                        "'" + cell.name() + "' counts as derived, but has a number of its own; " + ADVICE);
            }
        }
    }
}
