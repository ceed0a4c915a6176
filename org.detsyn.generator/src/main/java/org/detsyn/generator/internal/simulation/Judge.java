package org.detsyn.generator.internal.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.generator.internal.runtime.protocol.Event;
import org.detsyn.generator.internal.runtime.protocol.Verdict;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Oracle;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.Traffic;
import org.detsyn.synthesis.internal.Stored;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.OracleSetup;

/** Gives the oracle what the client sent and what the controllers were told, and holds its answer against the contract. */
final class Judge {
    /** A longer scenario is run once, since its own changes meet the carrier at many phases. */
    private static final int MOST_CHANGES_TO_REPEAT = 2000;

    private final Contract contract;
    private final List<Side> sides;
    private final List<OracleSetup> setups = new ArrayList<>();
    private final Map<String, Time> limits = new HashMap<>();
    private final Oracle oracle;
    private final long seed;

    Judge(Contract contract, List<Side> sides, Oracle oracle, long seed) {
        this.contract = contract;
        this.sides = sides;
        this.oracle = oracle;
        this.seed = seed;
        for (Side side : sides) {
            OracleSetup setup = new Stored(side.project.boundary()).oracleSetup(side.variant);
            if (!oracle.supports(setup.deployment())) {
                throw new BadInputException("there is no built-in oracle for the carrier "
                        + side.project.boundary().carrier().name()
                        + ". Name a simulator of your own with --oracle-command.");
            }
            setups.add(setup);
        }
    }

    /** One regime of a static contract, at its largest size. */
    Outcome steady(Rig rig, Regime regime) {
        Scenario scenario = Scenario.steady(stages(rig, 0), OracleSetup.traffic(regime, regime.largest()));
        Measurement measured = oracle.measure(scenario.withSeed(seed));
        Outcome.Tally tally = tally(regime, measured.worstLatencyPs(), measured.drops(), measured.diverged());
        return outcome(rig, Optional.of(regime.name()), Map.of(Verdict.ACKNOWLEDGED, tally), measured);
    }

    /** The changes of a dynamic contract. The client sends what it announced, whatever the verdict. */
    Outcome changing(Rig rig, List<Script.Change> changes) {
        long origin = changes.get(0).onset();
        Map<List<Object>, Traffic> traffic = new HashMap<>();
        List<Scenario.Epoch> epochs = changes.stream()
                .map(change -> new Scenario.Epoch(
                        seconds(change.onset() - origin),
                        traffic.computeIfAbsent(
                                List.of(change.regime().name(), change.size()),
                                key -> OracleSetup.traffic(change.regime(), Size.ofBytes(change.size())))))
                .toList();
        BigFraction end = seconds(changes.size() * sides.get(0).offer().terms().spacing());
        Scenario.Effort effort =
                changes.size() > MOST_CHANGES_TO_REPEAT ? Scenario.Effort.QUICK : Scenario.Effort.NORMAL;
        Measurement measured = oracle.measure(Scenario.changing(stages(rig, origin), epochs, end)
                .withSeed(seed)
                .withEffort(effort));
        Map<Verdict, Outcome.Tally> tallies = new EnumMap<>(Verdict.class);
        for (int i = 0; i < changes.size(); i++) {
            Measurement.Epoch epoch = measured.epochs().get(i);
            Outcome.Tally tally = tally(changes.get(i).regime(), epoch.worstLatencyPs(), epoch.drops(), false);
            tallies.merge(rig.verdict(changes.get(i)), tally, Outcome.Tally::plus);
        }
        return outcome(rig, Optional.empty(), tallies, measured);
    }

    private List<Scenario.Stage> stages(Rig rig, long origin) {
        List<Scenario.Stage> stages = new ArrayList<>();
        for (Station station : rig.stations) {
            OracleSetup setup = setups.get(stages.size());
            IdentityHashMap<Object, Map<String, BigFraction>> known = new IdentityHashMap<>();
            Function<Station.Command, Map<String, BigFraction>> controls = command -> known.computeIfAbsent(
                    command.configuration(), typed -> setup.controls(station.side.controls(typed)));
            List<Scenario.Change> changes = station.commands.stream()
                    .skip(1)
                    .map(command -> new Scenario.Change(seconds(command.instant() - origin), controls.apply(command)))
                    .toList();
            stages.add(new Scenario.Stage(setup.deployment(), controls.apply(station.commands.get(0)), changes));
        }
        return stages;
    }

    private Outcome.Tally tally(Regime regime, long latencyPs, long drops, boolean diverged) {
        Time latency = Exact.picos(latencyPs);
        Time limit = limits.computeIfAbsent(regime.name(), name -> limit(regime));
        return new Outcome.Tally(1, diverged || drops > 0 || Exact.exceeds(latency, limit) ? 1 : 0, drops, latency);
    }

    /** The contract's bound where that holds through changes, and otherwise the deadline. */
    private Time limit(Regime regime) {
        Optional<Contract.EndToEnd> chain = contract.endToEnd().stream()
                .filter(whole -> whole.regime().equals(regime.name()))
                .findFirst();
        Time bound = chain.map(Contract.EndToEnd::bound)
                .orElseGet(() -> sides.get(0).service(regime).latency());
        Time deadline = (chain.isPresent()
                        ? chain.get().deadline()
                        : regime.requirements().latency())
                .orElse(bound);
        boolean proved = sides.stream()
                .flatMap(side -> side.variant.guarantee().offsets().stream())
                .allMatch(offsets ->
                        offsets.heavier().proved() && offsets.lighter().proved());
        return proved ? bound.min(deadline) : deadline;
    }

    private Outcome outcome(
            Rig rig, Optional<String> regime, Map<Verdict, Outcome.Tally> tallies, Measurement measured) {
        Map<Event, Long> events = new EnumMap<>(Event.class);
        rig.stations.forEach(
                station -> station.events.forEach((event, count) -> events.merge(event, count, Long::sum)));
        long messages =
                rig.stations.stream().mapToLong(station -> station.wire.sent()).sum();
        List<String> variants = sides.stream().map(side -> side.variant.name()).toList();
        return new Outcome(variants, regime, tallies, measured.packets(), messages, events);
    }

    private static BigFraction seconds(long nanos) {
        return BigFraction.of(nanos, 1_000_000_000L);
    }
}
