package org.detsyn.tests.report;

import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.study.Beat;
import org.detsyn.synthesis.internal.study.Changeover;
import org.detsyn.synthesis.internal.study.Coverage;
import org.detsyn.synthesis.internal.study.Efficiency;
import org.detsyn.synthesis.internal.study.GrantFamily;
import org.detsyn.synthesis.internal.study.Reading;
import org.detsyn.synthesis.internal.study.SafeSet;
import org.detsyn.synthesis.internal.study.Studies;
import org.detsyn.synthesis.internal.study.Tolerance;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesTest {
    private static List<Studies> fronthaul;
    private static Studies bridge;

    private static List<Studies> of(Path card) {
        return Studies.of(Synthesized.example(card).contract(), Oracle.builtIn());
    }

    @BeforeAll
    static void run() {
        fronthaul = of(Synthesized.FRONTHAUL);
        bridge = of(Synthesized.BRIDGE).get(0);
    }

    private static List<Tolerance> tolerances(Studies studies, Tolerance.Stress stress) {
        return studies.robustness()
                .result()
                .orElseThrow()
                .stresses()
                .get(stress)
                .result()
                .orElseThrow();
    }

    @Test
    void followingTheLoadIsOverThreeTimesAsEfficientAsProvisioningForItsPeak() {
        for (Studies variant : fronthaul) {
            Efficiency study = variant.efficiency().result().orElseThrow();
            List<Step> steps = variant.variant().guarantee().services().get(0).steps();
            assertEquals(
                    steps.get(steps.size() - 1).grant().ratioTo(steps.get(0).grant()),
                    study.gain().orElseThrow());
            assertTrue(study.gain().orElseThrow().exceeds(Rational.of(34, 10)));
            assertEquals(
                    15, study.peak().stream().filter(Efficiency.Sample::holds).count());
            assertTrue(study.reactive().get("ReactiveDba").stream().noneMatch(Efficiency.Sample::holds));
        }
    }

    @Test
    void onlyTheContractsTimingHoldsThroughAChange() {
        for (Changeover change : fronthaul.get(0).changeovers().result().orElseThrow()) {
            assertEquals(
                    List.of(
                            Changeover.Timing.CONTRACT,
                            change.heavier() ? Changeover.Timing.LATE : Changeover.Timing.EARLY,
                            Changeover.Timing.REACTIVE),
                    change.arms().stream().map(Changeover.Arm::timing).toList());
            for (Changeover.Arm arm : change.arms()) {
                boolean contract = arm.timing() == Changeover.Timing.CONTRACT;
                assertEquals(contract, arm.reading().holds());
                assertEquals(contract, arm.returns() && arm.lastExcess().isEmpty());
                assertTrue(arm.arrivals().get(0).instantPs() < 0, "the trace starts before the onset");
            }
        }
    }

    @Test
    void theSafeSetOfEachDirectionLiesOnItsOwnSide() {
        SafeSet set = fronthaul.get(0).safeSet().result().orElseThrow();
        assertTrue(set.heavier().get(0).reading().holds());
        assertFalse(set.heavier().get(set.heavier().size() - 1).reading().holds());
        assertFalse(set.lighter().get(0).reading().holds());
        assertTrue(set.lighter().get(set.lighter().size() - 1).reading().holds());
        fronthaul.forEach(variant -> assertEquals(List.of(), variant.contradictions()));
    }

    @Test
    void theBeatMarksTheWorstArrivalThatThePaperNames() {
        Beat beat = bridge.beats().result().orElseThrow().stream()
                .filter(each -> each.point().regime().equals("X"))
                .findFirst()
                .orElseThrow();
        assertEquals(4, beat.worst());
        assertEquals(3_100_000_000L, beat.arrivals().get(beat.worst()).latencyPs());
    }

    @Test
    void theFamilyFallsFromTheFloorThroughTheContractsGrant() {
        for (GrantFamily family : fronthaul.get(0).families().result().orElseThrow()) {
            List<Time> bounds =
                    family.members().stream().map(GrantFamily.Member::bound).toList();
            assertTrue(bounds.get(0).exceeds(bounds.get(bounds.size() - 1)));
            assertEquals(Rational.ZERO, family.members().get(0).headroom());
            assertTrue(family.members().contains(family.chosen()));
        }
    }

    @Test
    void eachKilometreOfReachAddsItsPropagationAndNothingAdmittedFallsShort() {
        Coverage coverage = fronthaul.get(1).coverage().result().orElseThrow();
        Coverage.Sweep reach = coverage.sweeps().get(0);
        Time atZero = reach.cells().get(0).bounds().get("Uplink");
        for (Coverage.Cell cell : reach.cells()) {
            Time propagation = Time.ofNanos(5).times(reach.valueIn(cell).magnitude());
            assertEquals(atZero.plus(propagation), cell.bounds().get("Uplink"));
        }
        coverage.grid()
                .forEach(cell -> assertEquals(cell.admitted(), cell.shortfall().isEmpty(), cell.toString()));
    }

    @Test
    void aRegimeThatFillsItsGrantToleratesNoDrift() {
        Map<String, Boolean> holds = tolerances(bridge, Tolerance.Stress.DRIFT).stream()
                .collect(Collectors.toMap(
                        each -> each.loads().get(0).flow().name(),
                        each -> !each.held().isEmpty()));
        assertEquals(Map.of("A", true, "B", true, "C", true, "E", false, "F", false), holds);
    }

    @Test
    void driftIsTriedOnTheFullestStepOfATable(@TempDir Path folder) throws IOException {
        String card = """
                carrier Cell : NrBridge {
                  subcarrierSpacing = 30 kHz @standard
                  slotPattern = "DU" @vendor
                  grantHeader = 0 B @assumed
                  element ue { buffer = 64 kB @assumed }
                  element upf { processing = 200 us @assumed }
                  mechanism Grant : ConfiguredGrant at ue { control transportBlock in 3 B .. 3000 B @vendor }
                }
                client Line { regime Reports { size in 401 B .. 421 B  gaps = [2 ms]  require latency <= 4 ms } }
                request Static { carry Line over Cell from ue to upf }
                """;
        Studies studies = Studies.of(Synthesized.ofText(card, folder).contract(), Oracle.builtIn())
                .get(0);
        Tolerance drift = tolerances(studies, Tolerance.Stress.DRIFT).get(0);
        // Two blocks of 201 B carry exactly 402 B, while both ends of the range leave room.
        assertEquals(List.of(), drift.held());
        assertContains(drift.firstBreach().orElseThrow().reading().breach().orElseThrow(), "402 B");
    }

    @Test
    void nothingIsSaidToHoldBeyondABreach() {
        var holding = new Reading(Optional.of(Time.ZERO), Optional.empty());
        var breached = new Reading(Optional.of(Time.ZERO), Optional.of("late"));
        List<Tolerance.Level> levels = List.of(
                new Tolerance.Level(Rational.of(1), holding),
                new Tolerance.Level(Rational.of(2), holding),
                new Tolerance.Level(Rational.of(3), breached),
                new Tolerance.Level(Rational.of(4), holding));
        Function<Optional<Rational>, Tolerance> trusting =
                edge -> new Tolerance(Tolerance.Stress.LATENESS, List.of(), true, levels, edge);
        assertEquals(levels.subList(0, 2), trusting.apply(Optional.empty()).held());
        assertEquals(
                levels.subList(0, 1), trusting.apply(Optional.of(Rational.ONE)).held());
    }
}
