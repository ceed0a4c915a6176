package org.detsyn.oracle.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Stance;

/**
 * Plans the search for the worst case of unchanging traffic.
 *
 * <p>A queue is at its worst in a busy period whose first arrival is fully late and just misses a grant, while those
 * that follow are on time. So each arrival of the pattern is tried as that first one, against each distinct grant.
 * Random runs follow, in case the medium does not behave like that.
 */
final class SteadyPlanner {
    private static final List<Trial.Lateness> RANDOM = List.of(Trial.Lateness.EXTREMES, Trial.Lateness.UNIFORM);
    /** How much longer a busy period is followed when arrivals and grants never meet again as they did. */
    private static final int ENDLESS_BEAT = 30;

    private final Plant plant;
    private final Timeline.Stretch traffic;
    private final Medium.Rhythm rhythm;
    private final Adversary adversary;
    private final Breadth breadth;
    private final double stepsPerArrival;
    private final long arrivals;
    private final long bunched;
    private final long shortest;
    private final boolean diverges;
    private final List<Trial> trials = new ArrayList<>();

    /** How many steps to spend, and the most busy periods, rounds over several queues, and random runs to try. */
    private record Breadth(long steps, int busyPeriods, int rounds, int randomRuns) {
        static Breadth of(Scenario.Effort effort) {
            return switch (effort) {
                case QUICK -> new Breadth(20_000, 32, 8, 2);
                case NORMAL -> new Breadth(100_000, 128, 48, 6);
                case THOROUGH -> new Breadth(2_000_000, 4096, 512, 48);
            };
        }
    }

    SteadyPlanner(Scenario scenario, Plant plant, Timeline timeline, boolean diverges) {
        this.plant = plant;
        this.diverges = diverges;
        traffic = timeline.last();
        rhythm = plant.stations().get(0).rhythm();
        adversary = new Adversary(plant, scenario.seed());
        breadth = Breadth.of(scenario.effort());
        stepsPerArrival = plant.stepsPerArrival(traffic.shape(), traffic.pattern());
        double gap = traffic.pattern().meanGap();
        // Sparse traffic must not outlast the clock merely because steps are left.
        arrivals = (long) Math.min(breadth.steps() / stepsPerArrival, Limits.LONGEST_TIME / gap / 4);
        bunched = (long) Math.min(traffic.jitter() / gap, Limits.STEADY_STEPS);
        shortest = bunched
                + traffic.pattern().length()
                + (long) Math.min((2 * plant.cycles() + plant.settling().orElse(0)) / gap, Limits.STEADY_STEPS)
                + 2;
    }

    Plan plan() {
        long plain = Math.max(arrivals / 8, 4 * shortest);
        add(0, plain, Trial.Lateness.ALL_LATE, mixed(Stance.Alignment.ANY, 0));
        addBusyPeriods();
        for (int position = 0; position < Math.min(rhythm.positions(), breadth.busyPeriods()); position++) {
            add(0, 1, Trial.Lateness.PUNCTUAL, adversary.friendly(position));
        }
        int randomRuns = Math.max(breadth.randomRuns(), Math.min(rhythm.tenants(), breadth.busyPeriods()));
        for (int run = 0; run < randomRuns; run++) {
            add(
                    (int) adversary.below(traffic.pattern().length()),
                    Math.max(arrivals / 4 / randomRuns, shortest),
                    RANDOM.get(run % RANDOM.size()),
                    mixed(Stance.Alignment.ANY, run));
        }
        double steps =
                stepsPerArrival * trials.stream().mapToDouble(Trial::atMost).sum();
        if (steps > Limits.STEADY_STEPS) {
            throw Limits.tooMuchWork(Limits.STEADY_STEPS);
        }
        return Plan.of(trials, steps);
    }

    private void addBusyPeriods() {
        int positions = Math.min(rhythm.positions(), Limits.PER_FRAME);
        List<Integer> starts = traffic.pattern().densestStarts(Math.max(4, breadth.busyPeriods() / positions));
        int each = starts.size() * positions;
        int rounds = plant.forgets() || plant.settling().isPresent() ? 1 : Math.max(2, breadth.rounds() / each);
        long length = busyPeriodLength((long) each * rounds);
        for (int round = 0; round < rounds; round++) {
            for (int index = 0; index < each; index++) {
                // Where all grants are alike, the position goes round the tenants.
                List<Stance> stances = stancesOf(round, positions == 1 ? index : index % positions);
                Trial trial = Trial.of(
                        traffic.onset(), starts.get(index / positions), length, Trial.Lateness.PUNCTUAL, stances);
                trials.add(plant.forgets() ? trial.lasting(1, length) : trial);
            }
        }
    }

    /** A stable queue holds no more after a whole beat than at its start, so two beats show the worst. */
    private long busyPeriodLength(long runs) {
        long share = Math.max(shortest, arrivals * 5 / 8 / runs);
        if (diverges) {
            return share;
        }
        double beats = shortest + 2 * plant.arrivalsPerBeat(traffic.pattern());
        long affordable = plant.forgets() ? arrivals * ENDLESS_BEAT / runs : 2 * share;
        return Math.max(share, (long) Math.min(beats, (double) affordable));
    }

    private List<Stance> stancesOf(int round, int position) {
        if (round >= 6) {
            return mixed(Stance.Alignment.MISS, position);
        }
        // Jitter bunches the first arrivals, and cross traffic does most harm to the last of the bunch or the next.
        int patience = round < 2 ? 0 : (int) bunched + (round - 2) / 2;
        return adversary.hostile(
                position, round % 2 == 0 ? Stance.Strike.FIRST_FRAME : Stance.Strike.LAST_FRAME, patience);
    }

    private List<Stance> mixed(Stance.Alignment alignment, int position) {
        return adversary.mixed(
                alignment,
                position,
                Stance.Actuation.ADVERSE,
                (int) bunched + traffic.pattern().length());
    }

    private void add(int first, long length, Trial.Lateness lateness, List<Stance> stances) {
        trials.add(Trial.of(traffic.onset(), first, length, lateness, stances));
    }
}
