package org.detsyn.tests.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Measurement;
import org.detsyn.oracle.Oracle;
import org.detsyn.synthesis.internal.Outcome;
import org.detsyn.synthesis.internal.Stored;
import org.detsyn.synthesis.internal.Synthesis;
import org.detsyn.synthesis.internal.contract.Contract;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.synthesis.internal.contract.Variant;
import org.detsyn.synthesis.internal.model.Site;
import org.detsyn.synthesis.internal.table.Sizing;
import org.detsyn.synthesis.internal.table.Table;
import org.detsyn.synthesis.internal.trial.Evidence;
import org.detsyn.synthesis.internal.trial.Exact;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Trials;
import org.detsyn.synthesis.internal.workflow.Problem;
import org.detsyn.synthesis.internal.workflow.ProveTable;
import org.junit.jupiter.api.Test;

/** The oracle never measures more than a bound. {@code -Ddetsyn.cards=N} sets how many Cards are tried. */
class SoundnessTest {
    private static final int CARDS = Integer.getInteger("detsyn.cards", 80);
    private static final int KINDS = 4;
    private static final int CHANGES = 400;

    private final Oracle oracle = Oracle.builtIn();

    @Test
    void noAttributeOfASteadyCardExceedsItsBound() {
        Map<Integer, List<Double>> ratiosByHops = new TreeMap<>();
        for (int seed = 0; seed < CARDS; seed++) {
            String card = new RandomCards(seed).steady(seed % KINDS);
            Problem problem = Problem.reload("seed " + seed, card);
            Site site = Site.named(problem.carrier(), "M").get(0);
            Sizing sizing = ProveTable.sizings(
                            problem.flows(), site, site.mechanism().model().orElseThrow())
                    .get(0)
                    .get(0);
            Size size = problem.flows().get(0).largest();
            long leanest = sizing.leanest(size);
            long level = Math.min(
                    sizing.highest(),
                    leanest + (seed / KINDS % 3 == 0 ? 0 : new Random(seed).nextLong(leanest / 2 + 2)));
            if (sizing.shortfall(size, level).isEmpty()) {
                Point point = Evidence.of(sizing.network(), sizing.at(size, level), true, Trials.of(oracle, site))
                        .point();
                Point.Bound bound = point.bound().orElseThrow();
                assertWithin(bound, point.measured().orElseThrow(), "seed " + seed + ": " + point + "\n" + card);
                ratiosByHops
                        .computeIfAbsent(bound.backlogs().size(), hops -> new ArrayList<>())
                        .add(bound.latency()
                                .ratioTo(point.measured().orElseThrow().latency())
                                .doubleValue());
            }
        }
        assertTrue(
                ratiosByHops.values().stream().mapToInt(List::size).sum() >= CARDS * 0.85,
                "most Cards must have a bound");
        ratiosByHops.forEach((hops, ratios) -> {
            Collections.sort(ratios);
            System.out.printf(
                    Locale.ROOT,
                    "%d hops, %d Cards: bound / measured has median %.4f and worst %.4f%n",
                    hops,
                    ratios.size(),
                    ratios.get(ratios.size() / 2),
                    ratios.get(ratios.size() - 1));
        });
    }

    @Test
    void noSequenceOfChangesBreachesAtTheContractsOffsets() {
        int tried = CARDS / 10;
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int seed = 0; seed < tried; seed++) {
            String card = new RandomCards(-1L - seed).changing(seed % KINDS);
            Outcome outcome = Synthesis.of(Problem.reload("seed " + seed, card).request(), step -> {});
            String reason =
                    outcome.legs().get(0).variants().get(0).candidates().get(0).reason();
            assertFalse(
                    reason.contains("the model") || reason.contains("cannot run"),
                    "seed " + seed + ": " + reason + "\n" + card);
            outcomes.merge(
                    outcome.contract().isEmpty()
                            ? "refused"
                            : walk(outcome.contract().get(), seed, card),
                    1,
                    Integer::sum);
        }
        assertTrue(outcomes.getOrDefault("proved", 0) >= tried / 2, outcomes.toString());
        System.out.println("dynamic Cards: " + outcomes);
    }

    private String walk(Contract contract, int seed, String card) {
        var stored = new Stored(contract.boundaries().get(0));
        Variant variant = stored.boundary().variants().get(0);
        Offsets offsets = variant.guarantee().offsets().orElseThrow();
        List<Table> tables = stored.plan(variant).orElseThrow().tables();
        var random = new Random(seed);
        List<Load> loads = new ArrayList<>();
        while (loads.size() < CHANGES) {
            Table table = tables.get(random.nextInt(tables.size()));
            loads.add(Load.of(table, table.flow().sizeAt(Rational.of(random.nextInt(9), 8))));
        }
        var trials = new Trials(oracle, stored.site(variant));
        Time spacing =
                stored.boundary().declaration().commitments().orElseThrow().spacing();

        Measurement run = oracle.measure(trials.changing(
                        loads,
                        spacing,
                        offsets.heavier().value(),
                        offsets.lighter().value())
                .withSeed(seed + 1L));

        assertEquals(0, run.drops(), card);
        for (int index = 0; index < CHANGES; index++) {
            Time promised =
                    variant.guarantee().service(loads.get(index).flow().name()).latency();
            assertFalse(
                    Exact.exceeds(Exact.picos(run.epochs().get(index).worstLatencyPs()), promised),
                    "seed " + seed + ": " + run.worstCase() + "\n" + card);
        }
        return offsets.heavier().proved() ? "proved" : "measured";
    }

    private static void assertWithin(Point.Bound bound, Point.Measured measured, String context) {
        assertFalse(Exact.exceeds(measured.latency(), bound.latency()), "latency, " + context);
        assertFalse(Exact.exceeds(measured.jitter(), bound.jitter()), "jitter, " + context);
        assertFalse(bound.throughput().exceeds(measured.throughput().orElseThrow()), "throughput, " + context);
        assertEquals(0, measured.drops(), "loss, " + context);
        for (int hop = 0; hop < bound.backlogs().size(); hop++) {
            assertFalse(
                    measured.backlogs()
                            .get(hop)
                            .size()
                            .exceeds(bound.backlogs().get(hop).size()),
                    "backlog, " + context);
        }
    }
}
