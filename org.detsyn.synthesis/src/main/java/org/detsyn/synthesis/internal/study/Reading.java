package org.detsyn.synthesis.internal.study;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Scenario;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Trials;

/**
 * The worst of some runs.
 *
 * @param latency absent if a queue grows without end
 * @param breach the first requirement that they miss
 */
public record Reading(Optional<Time> latency, Optional<String> breach) {
    static Reading of(Trials trials, List<Load> loads, Scenario scenario) {
        return of(loads, trials.oracle().measure(scenario));
    }

    static Reading of(List<Load> loads, Measurement run) {
        if (run.diverged()) {
            return new Reading(
                    Optional.empty(),
                    Optional.of(loads.get(loads.size() - 1) + " outruns its service, and the queue grows without end"));
        }
        return new Reading(Optional.of(Exact.picos(run.worstLatencyPs())), Trials.breach(loads, run));
    }

    static Reading steady(Trials trials, Load load, Scenario.Stress stress) {
        Scenario scenario = trials.steady(load.flow(), load.size(), load.controls());
        return of(trials, List.of(load), scenario.withStress(stress).withEffort(Scenario.Effort.QUICK));
    }

    /** The kernel's answer, for a carrier that has no oracle. */
    static Reading bounded(Network network, Load load) {
        OperatingPoint point = network.at(load.size(), load.controls());
        var alone = new Table(network, List.of(new Table.Row(load.size(), point)));
        return new Reading(
                network.latency(point).finite(), alone.steadyShortfall().map(missed -> "for " + load + ", " + missed));
    }

    public boolean holds() {
        return breach.isEmpty();
    }

    Reading worse(Reading other) {
        boolean otherIsWorse = latency.isPresent()
                && other.latency.map(its -> its.exceeds(latency.get())).orElse(true);
        return otherIsWorse
                ? new Reading(other.latency, other.breach.or(() -> breach))
                : new Reading(latency, breach.or(() -> other.breach));
    }
}
