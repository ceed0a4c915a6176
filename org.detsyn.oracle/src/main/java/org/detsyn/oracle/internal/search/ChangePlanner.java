package org.detsyn.oracle.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.sim.Limits;
import org.detsyn.oracle.internal.sim.Stance;

/**
 * Plans the search for the worst case through changes.
 *
 * <p>Whatever backlog a change meets was built up by one busy period. So most runs start the worst kind of busy period
 * some arrivals before an onset, and draw how many, where the onset falls between two arrivals, and where in its frame
 * the carrier is.
 */
final class ChangePlanner {
    private static final int MOST_LEAD_IN = 256;
    private static final List<Stance.Actuation> ACTUATIONS = List.of(Stance.Actuation.values());
    private static final List<Trial.Lateness> DISTURBED =
            List.of(Trial.Lateness.EXTREMES, Trial.Lateness.LATE_BEFORE_ONSETS, Trial.Lateness.UNIFORM);

    private final Plant plant;
    private final Timeline timeline;
    private final Scenario.Effort effort;
    private final Adversary adversary;
    /** How long before the first event a busy period is worth starting. */
    private final long leadIn;

    ChangePlanner(Scenario scenario, Plant plant, Timeline timeline) {
        this.plant = plant;
        this.timeline = timeline;
        effort = scenario.effort();
        adversary = new Adversary(plant, scenario.seed());
        Timeline.Stretch first = timeline.epoch(0);
        double beat = Math.min(plant.arrivalsPerBeat(first.pattern()), MOST_LEAD_IN);
        leadIn = (long)
                Math.min(Limits.LONGEST_TIME, (beat + 1) * first.pattern().meanGap() + first.jitter() + plant.cycles());
    }

    Plan plan() {
        long start = Math.min(timeline.epoch(0).onset(), settledStart() - leadIn);
        double steps = stepsFrom(start);
        if (steps > Limits.CHANGING_STEPS) {
            throw Limits.tooMuchWork(Limits.CHANGING_STEPS);
        }
        int runs = runsOf(stepsFrom(settledStart() - leadIn / 2));
        var trials = new ArrayList<Trial>();
        trials.add(Trial.of(
                start - adversary.below(leadIn) / 8,
                0,
                Long.MAX_VALUE,
                Trial.Lateness.EXTREMES,
                adversary.hostile(adversary.position(), Stance.Strike.FIRST_FRAME, 0)));
        for (int run = 1; run < runs; run++) {
            // Later onsets get runs of their own only if there are enough to go round.
            int epoch = runs < 4 * timeline.size() ? 0 : (int) adversary.below(timeline.size() - 1);
            trials.add(towardsEndOf(timeline.epoch(epoch), run));
        }
        return Plan.of(trials, steps);
    }

    private int runsOf(double steps) {
        return switch (effort) {
            case QUICK -> (int) clamp(60_000 / steps, clamp(1e6 / steps, 1, 8), 200);
            case NORMAL -> (int) clamp(500_000 / steps, clamp(2e7 / steps, 2, 48), 1500);
            case THOROUGH -> (int) clamp(10_000_000 / steps, clamp(4e8 / steps, 8, 512), 20_000);
        };
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(value, most));
    }

    private long settledStart() {
        return timeline.firstEvent() - plant.settling().orElse(0);
    }

    private double stepsFrom(long start) {
        double steps = 1;
        for (int index = 0; index < timeline.size(); index++) {
            Timeline.Stretch epoch = timeline.epoch(index);
            double arrivals = (epoch.end() - (index == 0 ? start : epoch.onset()))
                    / epoch.pattern().meanGap();
            steps += arrivals * plant.stepsPerArrival(epoch.shape(), epoch.pattern());
        }
        return steps;
    }

    private Trial towardsEndOf(Timeline.Stretch epoch, int run) {
        GapPattern pattern = epoch.pattern();
        long onset = timeline.size() == 1 ? timeline.firstEvent() : epoch.end();
        long next = adversary.below(pattern.length());
        long gap = pattern.instantOf(next) - pattern.instantOf(next - 1);
        // The new traffic comes as early as it can, or the old as late, or neither.
        long nextInstant = onset + adversary.among(List.of(0L, Math.max(0, gap - 1), adversary.below(gap)));
        long first = next - arrivalsBefore(onset, pattern);
        long anchor = nextInstant - (pattern.instantOf(next) - pattern.instantOf(first));

        boolean disturbed = run % 8 == 7;
        List<Stance> stances = adversary.mixed(
                adversary.among(Adversary.ALIGNMENTS),
                adversary.position(),
                run % 4 == 3 ? adversary.among(ACTUATIONS) : Stance.Actuation.ADVERSE,
                pattern.length());
        Trial.Lateness lateness = disturbed ? adversary.among(DISTURBED) : Trial.Lateness.PUNCTUAL;
        return Trial.of(anchor, Math.floorMod(first, pattern.length()), Long.MAX_VALUE, lateness, stances);
    }

    private long arrivalsBefore(long onset, GapPattern pattern) {
        double gap = pattern.meanGap();
        long sinceFirstEvent = (long) Math.ceil((onset - settledStart()) / gap);
        long window = (long) Math.ceil(leadIn / gap);
        if (plant.settling().isPresent()) {
            return sinceFirstEvent + pattern.length() + adversary.below(window);
        }
        return adversary.below(adversary.among(List.of(3L, window, sinceFirstEvent + window)));
    }
}
