package org.detsyn.card.dsl.internal.check;

import java.util.Optional;
import org.detsyn.card.dsl.internal.plain.Fact;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.Category;
import org.detsyn.card.dsl.internal.syntax.FactSyntax;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Reporter;

/** Each member stands in a block where it has a meaning. */
public final class PlacementChecks {
    private final Reporter reporter;

    public PlacementChecks(Reporter reporter) {
        this.reporter = reporter;
    }

    public void check(BlockSyntax block) {
        Category category = block.category();
        block.facts().forEach(fact -> check(fact, category));
        for (int i = category == Category.REQUEST ? 1 : 0; i < block.carries().size(); i++) {
            reporter.report(
                    Code.MISPLACED,
                    block.carries().get(i).position(),
                    i > 0 && category == Category.REQUEST
                            ? "a request has one 'carry'; chain carriers with 'then', or write another request"
                            : "'carry' cannot stand in " + category.withArticle() + "; move it to a request");
        }
        for (BlockSyntax part : block.parts()) {
            if (category.parts().contains(part.category())) {
                check(part);
            } else {
                reporter.report(
                        Code.MISPLACED,
                        part.name().position(),
                        part.category().withArticle() + " cannot stand in " + category.withArticle()
                                + "; move it directly into "
                                + part.category().owner().withArticle() + ", or add a missing '}'");
            }
        }
    }

    private void check(FactSyntax fact, Category category) {
        boolean requirement = fact.requirement().isPresent();
        if (requirement && category != Category.CLIENT && category != Category.REGIME) {
            reporter.report(
                    Code.MISPLACED_REQUIREMENT,
                    fact.position(),
                    "a requirement belongs to the client, not to " + category.withArticle()
                            + "; move it into a regime");
        } else if (requirement && fact.role() != Fact.Role.VALUE) {
            reporter.report(Code.BAD_REQUIREMENT, fact.position(), "a requirement needs one value");
        } else if (!requirement
                && category != Category.REQUEST
                && fact.name().text().contains(".")) {
            reporter.report(
                    Code.MISPLACED,
                    fact.name().position(),
                    "only a request may qualify the name of a fact; state '"
                            + fact.name().simple() + "' inside its own block");
        } else {
            wrongRole(fact, category).ifPresent(problem -> reporter.report(Code.MISPLACED, fact.position(), problem));
        }
    }

    private static Optional<String> wrongRole(FactSyntax fact, Category category) {
        Fact.Role role = fact.role();
        if (category.owner() == Category.MODEL
                && (role != Fact.Role.VALUE || fact.provenance().isPresent())) {
            return Optional.of(
                    "a model only computes from facts, so it has no range, external or provenance; state this in the carrier");
        } else if (role == Fact.Role.CONTROL && category != Category.MECHANISM) {
            return Optional.of("a control cannot stand in " + category.withArticle()
                    + "; move it into the mechanism that sets it");
        } else if (role == Fact.Role.REGISTRATION && category.owner() != Category.CARRIER) {
            return Optional.of(
                    "a registration parameter has its range in the carrier; a request gives only its default, as NAME = VALUE");
        } else if (role == Fact.Role.RANGE && category == Category.REQUEST) {
            return Optional.of("a request gives one value, not a range; write " + fact.name() + " = VALUE");
        }
        return Optional.empty();
    }
}
