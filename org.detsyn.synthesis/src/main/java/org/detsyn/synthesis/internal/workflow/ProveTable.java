package org.detsyn.synthesis.internal.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.internal.plain.Model;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Ladder;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Plan;
import org.detsyn.synthesis.internal.table.Remedies;
import org.detsyn.synthesis.internal.table.Sizing;
import org.detsyn.synthesis.internal.table.Table;

/** Step 3: finds each regime's size-to-grant table, and has the kernel prove every step of it. */
public final class ProveTable {
    private final Problem problem;
    private final List<Sizing> sizings;
    private final List<Optional<Table>> tables;

    private ProveTable(Problem problem, List<Sizing> sizings) {
        this.problem = problem;
        this.sizings = sizings;
        tables = sizings.stream().map(this::table).toList();
    }

    /** Of all choices of the fixed controls, the one that serves the most regimes most efficiently. */
    public static ProveTable best(Problem problem, Site site, Model model) {
        return sizings(problem.flows(), site, model).stream()
                .map(sizings -> new ProveTable(problem, sizings))
                .max(Comparator.<ProveTable>comparingInt(
                                choice -> choice.served().size())
                        .thenComparing(ProveTable::efficiency)
                        .thenComparing(ProveTable::speed))
                .orElseThrow();
    }

    /** For each choice of the fixed controls, a sizing of each regime. */
    public static List<List<Sizing>> sizings(List<Flow> flows, Site site, Model model) {
        List<Network> networks =
                flows.stream().map(flow -> new Network(site, flow, model)).toList();
        return Ladder.choices(networks.get(0)).stream()
                .map(ladder -> networks.stream()
                        .map(network -> new Sizing(network, ladder))
                        .toList())
                .toList();
    }

    public Plan plan() {
        List<Table> served = new ArrayList<>();
        List<Plan.Refused> refused = new ArrayList<>();
        for (int index = 0; index < sizings.size(); index++) {
            Sizing sizing = sizings.get(index);
            var remedies = new Remedies(sizing, problem.minEfficiency());
            Optional<Table> table = tables.get(index);
            Optional<String> refusal =
                    table.isEmpty() ? Optional.of(remedies.explainNoTable()) : remedies.explainWaste(table.get());
            refusal.ifPresentOrElse(
                    reason -> refused.add(new Plan.Refused(sizing.leanestTable(), reason)),
                    () -> served.add(table.orElseThrow()));
        }
        return new Plan(problem.declaration().commitments(), served, refused);
    }

    /** A plan that serves every regime, with all its grants larger by a factor; empty if that breaks a requirement. */
    Optional<Plan> raised(Plan plan, Rational factor) {
        List<Table> raised = IntStream.range(0, sizings.size())
                .mapToObj(index -> sizings.get(index).raised(plan.tables().get(index), factor))
                .toList();
        boolean wasteful = IntStream.range(0, sizings.size())
                .anyMatch(index -> new Remedies(sizings.get(index), problem.minEfficiency())
                        .explainWaste(raised.get(index))
                        .isPresent());
        return Optional.of(plan.withTables(raised))
                .filter(larger -> !wasteful && larger.steadyShortfall().isEmpty());
    }

    List<Sizing> sizings() {
        return sizings;
    }

    private Optional<Table> table(Sizing sizing) {
        return problem.isDynamic() ? sizing.provableTable().or(sizing::steadyTable) : sizing.steadyTable();
    }

    private List<Table> served() {
        return tables.stream().flatMap(Optional::stream).toList();
    }

    private Rational efficiency() {
        return new Plan(Optional.empty(), served(), List.of()).efficiency();
    }

    /** Where no choice serves, the fastest is the one worth explaining. */
    private Rational speed() {
        return sizings.get(0)
                .fastest()
                .finite()
                .map(latency -> Rational.ONE.dividedBy(latency.seconds().plus(Rational.ONE)))
                .orElse(Rational.ZERO);
    }
}
