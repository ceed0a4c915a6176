package org.detsyn.synthesis.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Oracle;
import org.detsyn.oracle.Scenario;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Site;

/** Runs one site on the oracle, and says which requirement a run breaches. */
public final class Trials {
    /** A window longer than this many arrivals or patterns adds nothing: the queue has settled or never will. */
    private static final int SETTLING_ARRIVALS = 512;

    private static final int LEAST_PATTERNS = 4;

    private final Oracle oracle;
    private final OracleSetup setup;

    public Trials(Oracle oracle, Site site) {
        this.oracle = oracle;
        setup = new OracleSetup(site);
    }

    /** Empty if the oracle cannot simulate the site. */
    public static Optional<Trials> of(Oracle oracle, Site site) {
        return Optional.of(new Trials(oracle, site)).filter(trials -> oracle.supports(trials.setup.deployment()));
    }

    public Oracle oracle() {
        return oracle;
    }

    public Scenario steady(Flow flow, Size size, Map<String, Quantity> controls) {
        return Scenario.steady(List.of(setup.stage(controls, List.of())), OracleSetup.traffic(flow.declared(), size));
    }

    /**
     * Each load in turn, the second from time zero, each configured at its onset plus the offset for its direction.
     */
    public Scenario changing(List<Load> loads, Time spacing, Time heavier, Time lighter) {
        Time window = spacing.min(settling(loads).plus(magnitude(heavier)).plus(magnitude(lighter)));
        List<Scenario.Epoch> epochs = new ArrayList<>();
        List<Scenario.Change> changes = new ArrayList<>();
        for (int index = 0; index < loads.size(); index++) {
            Load load = loads.get(index);
            Time onset = window.times(index - 1L);
            epochs.add(new Scenario.Epoch(Exact.fraction(onset), load.traffic()));
            if (index > 0 && !load.controls().equals(loads.get(index - 1).controls())) {
                Time offset = load.grant().exceeds(loads.get(index - 1).grant()) ? heavier : lighter;
                changes.add(new Scenario.Change(Exact.fraction(onset.plus(offset)), setup.controls(load.controls())));
            }
        }
        Time lastWindow = window.max(loads.get(loads.size() - 1).flow().gaps().longest(Rational.of(LEAST_PATTERNS)));
        Time end = window.times(loads.size() - 2L).plus(lastWindow);
        return Scenario.changing(List.of(setup.stage(loads.get(0).controls(), changes)), epochs, Exact.fraction(end));
    }

    public Scenario change(Load from, Load to, Time spacing, Time offset) {
        return changing(List.of(from, to), spacing, offset, offset);
    }

    /** The two-window criterion: each load keeps its own requirements, and the last returns to its settled bound. */
    public Optional<String> breach(List<Load> loads, Scenario scenario) {
        return breach(loads, oracle.measure(scenario));
    }

    public static Optional<String> breach(List<Load> loads, Measurement run) {
        for (int index = 0; index < loads.size(); index++) {
            Load load = loads.get(index);
            Measurement.Epoch epoch = run.epochs().get(index);
            Time worst = Exact.picos(epoch.worstLatencyPs());
            if (load.ceiling().filter(ceiling -> Exact.exceeds(worst, ceiling)).isPresent()) {
                String limit = load.ceiling().equals(load.flow().requirements().latency())
                        ? "its deadline"
                        : "its promised latency";
                return Optional.of(load + " takes " + Words.up(worst) + ", over " + limit + " of "
                        + Words.down(load.ceiling().get()));
            }
            if (epoch.drops() > 0) {
                return Optional.of(load + " loses packets");
            }
        }
        Load last = loads.get(loads.size() - 1);
        Time atEnd = Exact.picos(run.epochs().get(loads.size() - 1).lastQuarterLatencyPs());
        if (last.settled().filter(settled -> Exact.exceeds(atEnd, settled)).isPresent()) {
            return Optional.of(last + " still takes " + Words.up(atEnd)
                    + " when the next change may come, over its settled bound of "
                    + Words.down(last.settled().get()));
        }
        return spreadBreach(loads, run);
    }

    /** The spread is measured over a whole run, so across regimes only the ceilings keep it in check. */
    private static Optional<String> spreadBreach(List<Load> loads, Measurement run) {
        Flow flow = loads.get(0).flow();
        Time spread = Exact.picos(run.worstLatencyPs() - run.leastLatencyPs());
        return flow.requirements()
                .jitter()
                .filter(limit -> Exact.exceeds(spread, limit)
                        && loads.stream().allMatch(load -> load.flow().name().equals(flow.name())))
                .map(limit -> "the latencies of " + flow.name() + " differ by " + Words.up(spread)
                        + ", over its jitter limit of " + Words.down(limit));
    }

    private static Time settling(List<Load> loads) {
        return loads.stream()
                .map(load -> load.flow()
                        .gaps()
                        .mean()
                        .times(SETTLING_ARRIVALS)
                        .max(load.flow().gaps().period().times(LEAST_PATTERNS))
                        .max(load.settled().orElse(Time.ZERO).times(LEAST_PATTERNS)))
                .reduce(Time.ZERO, Time::max);
    }

    private static Time magnitude(Time offset) {
        return offset.max(offset.negate());
    }
}
