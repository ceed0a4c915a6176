package org.detsyn.card.dsl.ide.internal.fixes;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detsyn.card.dsl.ide.internal.text.Ranges;
import org.detsyn.card.dsl.ide.internal.workspace.Blocks;
import org.detsyn.card.dsl.ide.internal.workspace.Expected;
import org.detsyn.card.dsl.ide.internal.workspace.Parameters;
import org.detsyn.card.dsl.internal.fold.Analysis;
import org.detsyn.card.dsl.internal.kinds.Type;
import org.detsyn.card.dsl.internal.syntax.BlockSyntax;
import org.detsyn.card.dsl.internal.syntax.CardWriter;
import org.detsyn.card.dsl.internal.syntax.Expr;
import org.detsyn.card.dsl.internal.text.Code;
import org.detsyn.card.dsl.internal.text.Diagnostic;
import org.detsyn.card.dsl.internal.text.Position;
import org.detsyn.card.dsl.internal.text.Source;
import org.detsyn.card.dsl.internal.text.Spelling;
import org.detsyn.kernel.internal.quantity.Units;
import org.eclipse.lsp4j.TextEdit;

/** What would mend a problem. No fix makes up a number: a missing fact is added as external. */
public final class QuickFixes {
    private static final String EXTERNAL = "external";
    private static final List<String> CARRIER_TAGS = List.of("assumed", "vendor", "standard", "measured");
    /** Their data is what may stand at their position instead. */
    private static final Set<Code> MISSPELT = EnumSet.of(
            Code.UNKNOWN_NAME,
            Code.UNKNOWN_FUNCTION,
            Code.UNKNOWN_CHOICE,
            Code.UNKNOWN_KIND,
            Code.UNKNOWN_PROVENANCE,
            Code.UNKNOWN_FACT,
            Code.SUSPECT_FACT,
            Code.BAD_REQUIREMENT,
            Code.BAD_KIND);

    private final Analysis analysis;
    private final Diagnostic problem;
    private final Position position;

    /** An edit of the problem's own file. */
    public record Fix(String title, TextEdit edit) {}

    private QuickFixes(Analysis analysis, Diagnostic problem) {
        this.analysis = analysis;
        this.problem = problem;
        this.position = problem.position();
    }

    /** For a problem in the analysis's first file. One that an import brings in is mended in its own file. */
    public static List<Fix> of(Analysis analysis, Diagnostic problem) {
        if (!analysis.loaded().diagnostics().contains(problem)) {
            return List.of();
        }
        return Arrays.stream(Code.values())
                .filter(code -> code.id().equals(problem.code()))
                .flatMap(new QuickFixes(analysis, problem)::fixes)
                .toList();
    }

    private Stream<Fix> fixes(Code code) {
        List<String> data = problem.data();
        return switch (code) {
            case MISSING_PROVENANCE, UNSOURCED_NUMBER ->
                isFact() ? CARRIER_TAGS.stream().map(tag -> append("@" + tag, "  ")) : Stream.empty();
            case MISSING_UNIT -> data.stream().map(unit -> append(unit, " "));
            case UNKNOWN_UNIT ->
                (data.isEmpty() ? fittingUnits() : data).stream().map(this::replace);
            case MISSING_FACT, LEAD_WITHOUT_SPACING ->
                data.isEmpty()
                        ? Stream.empty()
                        : Stream.of(add(
                                "Add " + Spelling.list(data),
                                data.stream()
                                        .map(name -> name + " = " + EXTERNAL)
                                        .toList()));
            case MISSING_DEFAULT -> data.stream().flatMap(this::defaults);
            default -> MISSPELT.contains(code) ? data.stream().map(this::replace) : Stream.empty();
        };
    }

    private Fix replace(String text) {
        return new Fix("Change to '" + text + "'", Ranges.edit(position, text));
    }

    private Fix append(String text, String gap) {
        return new Fix("Add '" + text + "'", Ranges.edit(position.source().at(position.end(), 0), gap + text));
    }

    /** A fault in a library default is shown at its block's name, where no tag can go. */
    private boolean isFact() {
        return around().stream().noneMatch(block -> block.name().position().equals(position));
    }

    /** Those of the fact's dimension, the closest in spelling first; if that is unknown, only the closest of all. */
    private List<String> fittingUnits() {
        List<BlockSyntax> around = around();
        List<String> fitting = around.stream()
                .skip(Math.max(0, around.size() - 1))
                .flatMap(block -> block.facts().stream())
                .filter(fact -> Ranges.touches(fact.position(), position.offset()))
                .flatMap(fact ->
                        Optional.of(Expected.typeOf(fact.name().text(), analysis, around))
                                .map(Type::dimension)
                                .stream())
                .flatMap(dimension -> Units.of(dimension).stream())
                .toList();
        Optional<String> closest =
                Spelling.closest(position.text(), fitting.isEmpty() ? Expected.everydayUnits() : fitting);
        return Stream.concat(closest.stream(), fitting.stream()).distinct().toList();
    }

    /** Either end of the carrier's range, where that is a plain quantity. */
    private Stream<Fix> defaults(String parameter) {
        List<BlockSyntax> carriers = Blocks.catalog(analysis).carriersOf(around().get(0));
        return Parameters.of(analysis, carriers).stream()
                .filter(registered -> registered.spellings().contains(parameter))
                .flatMap(registered -> registered.fact().operands().stream()
                        .filter(Expr.Literal.class::isInstance)
                        .map(end -> registered.name() + " = " + CardWriter.expression(end)))
                .map(fact -> add("Add '" + fact + "'", List.of(fact)));
    }

    /** At the end of the block that has the problem, each on a line of its own if the block has several. */
    private Fix add(String title, List<String> facts) {
        List<BlockSyntax> around = around();
        Position block = around.get(around.size() - 1).position();
        Source source = block.source();
        String text = source.text();
        int brace = block.end() - 1;
        int last = block.offset()
                + text.substring(block.offset(), brace).stripTrailing().length();
        boolean oneLine = source.at(brace, 0).line() == block.line();
        Position gap = source.at(last, brace - last);
        if (oneLine && (facts.size() == 1 || text.charAt(last - 1) != '{')) {
            String lead = text.charAt(last - 1) == '{' ? " " : "  ";
            return new Fix(title, Ranges.edit(gap, lead + String.join("  ", facts) + " "));
        }
        String margin = text.substring(block.offset() + 1 - block.column(), block.offset())
                .replaceAll("\\S", " ");
        String newLine = (text.contains("\r\n") ? "\r\n" : "\n") + margin;
        return new Fix(
                title,
                Ranges.edit(
                        gap,
                        facts.stream().map(fact -> newLine + "  " + fact).collect(Collectors.joining()) + newLine));
    }

    private List<BlockSyntax> around() {
        return Blocks.around(analysis, position.file(), position.offset());
    }
}
