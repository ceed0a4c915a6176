package org.detsyn.oracle.internal.search;

import java.util.List;

/**
 * The runs of one measurement. The first goes through the whole scenario, and gives its account of bytes.
 *
 * @param stepsPerRun a generous limit; a run that passes it is draining a queue that hardly moves
 */
record Plan(List<Trial> trials, long stepsPerRun) {
    private static final long SPARE_STEPS = 30_000_000;

    static Plan of(List<Trial> trials, double expectedSteps) {
        return new Plan(trials, SPARE_STEPS + (long) (8 * expectedSteps));
    }
}
