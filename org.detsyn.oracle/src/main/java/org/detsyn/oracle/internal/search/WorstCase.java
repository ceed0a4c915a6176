package org.detsyn.oracle.internal.search;

import java.util.ArrayList;
import org.detsyn.oracle.internal.sim.Exact;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Stance;

/** Puts the worst run into words, as a counter-example that a person or a language model can follow. */
record WorstCase(Plant plant, Timeline timeline, Tally tally, Trial trial) {
    String describe(boolean diverges) {
        var sentences = new ArrayList<String>();
        if (tally.worst.latency() > 0) {
            sentences.add(victim());
            sentences.add(start());
        }
        if (!timeline.isSteady()) {
            sentences.add(actuation());
        }
        for (int i = 0; i < tally.peaks.length; i++) {
            if (tally.peaks[i] > 0) {
                sentences.add("Up to " + tally.peaks[i] + " B waited at " + elementOf(i) + ".");
            }
        }
        if (tally.drops() > 0) {
            sentences.add(tally.drops() + " of " + tally.packets
                    + " packets were lost to a full buffer, a burst that overran its share, or a grant too small.");
        }
        if (diverges) {
            sentences.add("The service is less than the load, so the queue grows for as long as the traffic lasts.");
        }
        return String.join(" ", sentences);
    }

    private String victim() {
        Tally.Worst worst = tally.worst;
        String when = timeline.isSteady()
                ? Exact.micros(worst.instant()
                                - trial.anchor()
                                - timeline.last().jitter()) + " after the first"
                : "at " + Exact.micros(worst.instant()) + " in epoch " + (worst.epoch() + 1);
        String which = worst.arrival() < 0 ? "An arrival before the first" : "Arrival " + (worst.arrival() + 1);
        return which + " of a run (" + timeline.epoch(worst.epoch()).shape().size() + " B, " + when + ") took "
                + Exact.micros(worst.latency()) + ".";
    }

    private String start() {
        Timeline.Stretch epoch = timeline.epoch(Math.min(timeline.epochAt(trial.anchor(), 0), timeline.size() - 1));
        int length = epoch.pattern().length();
        String place = length == 1 ? "" : " preceded gap " + (trial.first() % length + 1) + " of the list and";
        String late = epoch.jitter() == 0
                ? ""
                : " It was " + Exact.micros(epoch.jitter()) + " late, and those after it " + trial.lateness().words
                        + ".";
        return "The first" + place + " reached " + elementOf(0) + " " + alignment() + "." + late;
    }

    private String alignment() {
        Stance stance = trial.stances().get(0);
        Medium.Rhythm rhythm = plant.stations().get(0).rhythm();
        if (rhythm.cycle().signum() == 0 && rhythm.settling().isEmpty()) {
            return stance.strike() == Stance.Strike.NEVER
                    ? "with no cross traffic"
                    : "when cross traffic had full bursts to send";
        }
        return switch (stance.alignment()) {
            case MISS -> "just too late for a grant";
            case CATCH -> "just in time for a grant";
            case CHANGE, ANY -> "between two grants";
        };
    }

    private String actuation() {
        return "Changes took effect "
                + switch (trial.stances().get(0).actuation()) {
                    case ADVERSE -> "as late as allowed where the service grew, and as early where it shrank.";
                    case EARLY -> "as early as allowed.";
                    case LATE -> "as late as allowed.";
                    case RANDOM -> "at random within what is allowed.";
                };
    }

    private String elementOf(int station) {
        return plant.stations().get(station).element();
    }
}
