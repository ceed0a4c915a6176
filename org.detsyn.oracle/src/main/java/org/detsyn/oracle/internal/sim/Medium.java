package org.detsyn.oracle.internal.sim;

import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;

/** One queue of a deployment, read from its facts once and then opened for any number of runs. */
public interface Medium {
    Port open(Wiring wiring);

    Rhythm rhythm();

    /** What it can carry under the last controls. */
    Capacity capacity(Shape shape, Meter meter);

    /**
     * What the search needs to know in order to plan its runs.
     *
     * @param cycle the seconds after which the initial grants repeat; zero if there are none, or it is not known
     * @param positions the grants in a cycle that an arrival may find different
     * @param tenants the queues of this kind on the medium, which a stance's position chooses among as well
     * @param stepsPerPacket an estimate of the work
     * @param settling how long a run must last before a change, if the service depends on the past
     */
    record Rhythm(
            BigFraction cycle,
            int positions,
            int tenants,
            double stepsPerSecond,
            int stepsPerPacket,
            OptionalLong settling) {
        /** Grants that come whatever is queued. */
        public static Rhythm ofGrants(BigFraction cycle, int positions, int tenants) {
            return new Rhythm(cycle, positions, tenants, positions / cycle.doubleValue(), 1, OptionalLong.empty());
        }

        /** Whether an empty queue is all that there is to know about the past. */
        public boolean forgets() {
            return cycle.signum() > 0 && settling.isEmpty();
        }
    }
}
