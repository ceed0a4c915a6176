package org.detsyn.generator.internal.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.detsyn.generator.internal.Contracts;
import org.detsyn.generator.internal.adapters.CompiledAdapters;
import org.detsyn.generator.internal.runtime.protocol.Verdict;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Size;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds what the controllers were told against the offsets directly, with no oracle. */
class RigTest {
    private static final long HEAVIER = -266_667;
    private static final long LIGHTER = 33_334;
    private static final long SHIFT = 33_333;

    private static CompiledAdapters compiled;

    @BeforeAll
    static void compile() throws IOException {
        compiled = new CompiledAdapters(Contracts.chain(Contracts.dynamic()));
    }

    @AfterAll
    static void discard() throws IOException {
        compiled.close();
    }

    @Test
    void withoutFaultsEveryChangeIsAcknowledgedAndCovered() throws IOException {
        assertEquals(Set.of(Verdict.ACKNOWLEDGED), play(Faults.NONE, false));
    }

    @Test
    void aBadNetworkNeverLeavesEvenAnUnansweredChangeUncovered() throws IOException {
        assertTrue(play(new Faults(0.6, 0.2, 0.4, 0, 0, Optional.empty()), false)
                .containsAll(Set.of(Verdict.ACKNOWLEDGED, Verdict.UNANSWERED)));
    }

    @Test
    void underEveryFaultEachAcknowledgedChangeIsCovered() throws IOException {
        Set<Verdict> verdicts = play(new Faults(0.1, 0.1, 0.1, 0.01, 2, Optional.empty()), true);
        assertTrue(
                verdicts.containsAll(Set.of(Verdict.ACKNOWLEDGED, Verdict.RECOVERING, Verdict.LATE)),
                verdicts::toString);
    }

    private static Set<Verdict> play(Faults faults, boolean onlyAcknowledged) throws IOException {
        List<Side> sides = compiled.projects().stream()
                .map(project -> new Side(
                        compiled, project, project.boundary().variants().get(1)))
                .toList();
        try (Rig rig = new Rig(sides, faults, new SplittableRandom(1), compiled.folder())) {
            List<Script.Change> changes = rig.play(1000);
            for (int hop = 0; hop < sides.size(); hop++) {
                Station station = rig.stations.get(hop);
                NavigableMap<Long, Size> told = grants(station);
                for (Script.Change change : changes) {
                    if (!onlyAcknowledged || rig.verdict(change) == Verdict.ACKNOWLEDGED) {
                        assertCovered(
                                told,
                                change.onset() + hop * SHIFT,
                                station.side
                                        .service(change.regime())
                                        .stepFor(Size.ofBytes(change.size()))
                                        .grant());
                    }
                }
                assertTrue(Set.copyOf(told.values()).size() > 10, "the grant follows the size");
            }
            return changes.stream().map(rig::verdict).collect(Collectors.toSet());
        }
    }

    private static void assertCovered(NavigableMap<Long, Size> told, long onset, Size needed) {
        for (Size grant : told.subMap(told.floorKey(onset + HEAVIER), onset + 1_000_000 + LIGHTER)
                .values()) {
            assertFalse(needed.exceeds(grant), "at " + onset);
        }
    }

    /** In this contract the control is a third of the grant's rate. */
    private static NavigableMap<Long, Size> grants(Station station) {
        NavigableMap<Long, Size> told = new TreeMap<>();
        for (Station.Command command : station.commands) {
            Rate control = station.side
                    .controls(command.configuration())
                    .get("assuredRate2")
                    .asRate();
            told.put(command.instant(), control.times(3).during(Contracts.PERIOD));
        }
        return told;
    }
}
