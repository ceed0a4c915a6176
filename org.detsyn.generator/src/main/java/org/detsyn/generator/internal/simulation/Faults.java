package org.detsyn.generator.internal.simulation;

import java.util.Optional;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Quantities;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * What goes wrong in a simulation. The first three are the chance for each message, in each direction.
 *
 * @param late the chance that the client stalls, and announces a change with less than its lead
 * @param restarts how often a carrier's process is killed
 * @param downtime how long it stays down; by default five leads
 */
public record Faults(
        double loss, double duplication, double reordering, double late, int restarts, Optional<Time> downtime) {
    public static final Faults NONE = new Faults(0, 0, 0, 0, 0, Optional.empty());

    private static final int MOST_RESTARTS = 1000;
    private static final Time LONGEST_DOWNTIME = Time.ofMicros(60_000_000);

    public Faults {
        for (double chance : new double[] {loss, duplication, reordering, late}) {
            if (!(chance >= 0 && chance <= 1)) {
                throw new BadInputException(
                        "the chance of a fault must be from 0 to 1, such as 0.05 for 5 %, not " + chance + ".");
            }
        }
        if (restarts < 0 || restarts > MOST_RESTARTS) {
            throw new BadInputException("--restarts must be from 0 to " + MOST_RESTARTS + ", not " + restarts + ".");
        }
        if (downtime.filter(time -> time.signum() < 0 || time.exceeds(LONGEST_DOWNTIME))
                .isPresent()) {
            throw new BadInputException("--downtime must be from 0 s to " + Quantities.exact(LONGEST_DOWNTIME) + ".");
        }
    }

    /** Whether any is injected. */
    public boolean any() {
        return loss + duplication + reordering + late + restarts > 0;
    }
}
