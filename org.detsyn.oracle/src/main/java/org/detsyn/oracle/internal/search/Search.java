package org.detsyn.oracle.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.Trace;
import org.detsyn.oracle.internal.sim.Capacity;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Meter;

/** Answers the questions about one scenario. */
public final class Search {
    /** A steady trace shows at least this many arrivals, however soon its busy period ends. */
    private static final int TRACED_ARRIVALS = 32;
    /** With fewer runs than this, each is too long to repeat. */
    private static final int CHEAP_RUNS = 8;

    private final Scenario scenario;
    private final Timeline timeline;
    private final Plant plant;

    public Search(Scenario scenario, Timeline timeline, Plant plant) {
        this.scenario = scenario;
        this.timeline = timeline;
        this.plant = plant;
    }

    public boolean sustains() {
        GapPattern pattern = timeline.last().pattern();
        BigFraction load = BigFraction.of((long) timeline.last().shape().size() * pattern.length())
                .divide(pattern.period());
        return capacities().allMatch(capacity -> capacity.sustains(load));
    }

    public BigFraction throughput() {
        return capacities().map(Capacity::rate).min(Comparator.naturalOrder()).orElseThrow();
    }

    private Stream<Capacity> capacities() {
        return plant.stations().stream()
                .map(station -> station.medium().capacity(timeline.last().shape(), meter(Limits.STEADY_STEPS)));
    }

    public Measurement measure(int threads) {
        boolean diverges = !sustains();
        Plan plan = timeline.isSteady()
                ? new SteadyPlanner(scenario, plant, timeline, diverges).plan()
                : new ChangePlanner(scenario, plant, timeline).plan();
        var trials = new ArrayList<>(plan.trials());
        Tally tally = new Workers(trials.size(), this::newTally, (number, part, abandoned) -> {
                    var meter = new Meter(plan.stepsPerRun(), abandoned);
                    new Run(plant, timeline, trials.get(number), number, part, meter, null).play();
                })
                .run(threads);

        int shown = tally.worst.trial();
        long earlier = trials.size() < CHEAP_RUNS ? 0 : arrivalsSinceStart(trials.get(shown));
        if (earlier > 0) {
            trials.add(trials.get(shown).precededBy(earlier));
            shown = trials.size() - 1;
            new Run(plant, timeline, trials.get(shown), shown, tally, meter(plan.stepsPerRun()), null).play();
        }
        return new Measurement(
                Math.max(0, tally.worst.latency()),
                tally.least == Long.MAX_VALUE ? 0 : tally.least,
                tally.packets,
                tally.drops(),
                backlogs(tally),
                diverges,
                tally.offered,
                tally.granted,
                epochs(tally),
                new WorstCase(plant, timeline, tally, trials.get(tally.worst.trial())).describe(diverges),
                scenario.traced() ? Optional.of(trace(trials.get(shown), tally, plan)) : Optional.empty());
    }

    /**
     * The arrivals that fit between the scenario's start and a run's anchor. Putting them in front of the worst run
     * can only make it worse, and lets its trace show the settled state too.
     */
    private long arrivalsSinceStart(Trial trial) {
        if (timeline.isSteady() || !plant.forgets()) {
            return 0;
        }
        Timeline.Stretch first = timeline.epoch(0);
        int anchorEpoch = Math.min(timeline.epochAt(trial.anchor(), 0), timeline.size() - 1);
        boolean onePattern = IntStream.rangeClosed(0, anchorEpoch)
                .allMatch(i -> timeline.epoch(i).pattern() == first.pattern());
        return onePattern
                ? (long) ((trial.anchor() - first.onset()) / first.pattern().meanGap())
                : 0;
    }

    private Trace trace(Trial worst, Tally tally, Plan plan) {
        var tracer = new Tracer(tally.worst.arrival());
        Trial shown = timeline.isSteady()
                ? worst.lasting(Math.max(worst.atLeast(), TRACED_ARRIVALS), Math.max(worst.atMost(), TRACED_ARRIVALS))
                : worst;
        new Run(plant, timeline, shown, 0, newTally(), meter(plan.stepsPerRun()), tracer).play();
        return tracer.trace();
    }

    private List<Measurement.Backlog> backlogs(Tally tally) {
        List<Plant.Station> stations = plant.stations();
        return IntStream.range(0, stations.size())
                .mapToObj(i -> new Measurement.Backlog(
                        stations.get(i).stage(), stations.get(i).element(), tally.peaks[i]))
                .toList();
    }

    private List<Measurement.Epoch> epochs(Tally tally) {
        return IntStream.range(0, timeline.size())
                .mapToObj(
                        i -> new Measurement.Epoch(tally.epochWorst[i], tally.epochLastQuarter[i], tally.epochDrops[i]))
                .toList();
    }

    private Tally newTally() {
        return new Tally(timeline.size(), plant.stations().size());
    }

    private static Meter meter(long limit) {
        return new Meter(limit, new AtomicBoolean());
    }
}
