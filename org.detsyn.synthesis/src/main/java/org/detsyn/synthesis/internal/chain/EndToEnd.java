package org.detsyn.synthesis.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Oracle;
import org.detsyn.oracle.Scenario;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Boundary;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Guarantee;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.OracleSetup;
import org.detsyn.synthesis.internal.workflow.Problem;

/** Adds up a chain's bounds, and measures it in one joint simulation. */
public final class EndToEnd {
    private final List<Boundary> boundaries;
    private final List<Problem> problems;
    private final Oracle oracle;
    private final List<String> breaches = new ArrayList<>();

    public EndToEnd(List<Boundary> boundaries, List<Problem> problems, Oracle oracle) {
        this.boundaries = boundaries;
        this.problems = problems;
        this.oracle = oracle;
    }

    /** Empty if some variant of some carrier does not admit the regime, which is given as the client declares it. */
    public Optional<Contract.EndToEnd> of(Regime regime) {
        List<Passage> passages = boundaries.stream().map(Passage::new).toList();
        if (!passages.stream().allMatch(passage -> passage.alwaysAdmits(regime.name()))) {
            return Optional.empty();
        }
        Time bound = passages.stream()
                .map(passage -> passage.latency(regime.name()).orElseThrow())
                .reduce(Time.ZERO, Time::plus);
        Optional<Time> measured =
                boundaries.stream().allMatch(Boundary::verified) ? measure(regime, bound) : Optional.empty();
        return Optional.of(
                new Contract.EndToEnd(regime.name(), regime.requirements().latency(), bound, measured));
    }

    /** What contradicted a bound in the measurements so far. */
    public Optional<String> breach() {
        return breaches.stream().findFirst();
    }

    /** Both ends of the range, on as many combinations of variants as it takes to try each variant once. */
    private Optional<Time> measure(Regime regime, Time bound) {
        List<Time> worst = new ArrayList<>();
        int combinations = boundaries.stream()
                .mapToInt(boundary -> boundary.variants().size())
                .max()
                .orElseThrow();
        for (int combination = 0; combination < combinations; combination++) {
            for (Size size : new TreeSet<>(List.of(regime.smallest(), regime.largest()))) {
                int turn = combination;
                List<Scenario.Stage> stages = IntStream.range(0, boundaries.size())
                        .mapToObj(leg -> stage(leg, turn, regime.name(), size))
                        .toList();
                Measurement run = oracle.measure(Scenario.steady(stages, OracleSetup.traffic(regime, size)));
                Time latency = Exact.picos(run.worstLatencyPs());
                if (run.drops() > 0 || Exact.exceeds(latency, bound)) {
                    breaches.add("in a joint simulation " + regime.name()
                            + (run.drops() > 0
                                    ? " loses packets"
                                    : " takes " + Words.up(latency) + ", over the chain's bound of "
                                            + Words.down(bound))
                            + " (" + run.worstCase() + ").");
                }
                worst.add(latency);
            }
        }
        return worst.stream().reduce(Time::max);
    }

    private Scenario.Stage stage(int leg, int turn, String regime, Size size) {
        List<Variant> variants = boundaries.get(leg).variants();
        Variant variant = variants.get(turn % variants.size());
        Guarantee guarantee = variant.guarantee();
        return new OracleSetup(problems.get(leg).site(variant.name(), guarantee.mechanism()))
                .stage(guarantee.service(regime).stepFor(size).controls(), List.of());
    }
}
