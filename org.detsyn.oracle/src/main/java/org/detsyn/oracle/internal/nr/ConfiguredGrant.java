package org.detsyn.oracle.internal.nr;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.detsyn.oracle.Scenario;
import org.detsyn.oracle.internal.sim.Capacity;
import org.detsyn.oracle.internal.sim.Facts;
import org.detsyn.oracle.internal.sim.Medium;
import org.detsyn.oracle.internal.sim.Meter;
import org.detsyn.oracle.internal.sim.Pace;
import org.detsyn.oracle.internal.sim.Port;
import org.detsyn.oracle.internal.sim.Saturation;
import org.detsyn.oracle.internal.sim.Shape;
import org.detsyn.oracle.internal.sim.Timetable;
import org.detsyn.oracle.internal.sim.Wiring;

/** The uplink of a 5G cell in which the UE holds its transport blocks in advance. */
public final class ConfiguredGrant implements Medium {
    private static final int MOST_SLOTS = 1 << 20;

    private final BigFraction slot;
    private final SlotPattern pattern;
    private final Timetable<Blocks> blocks;

    /**
     * One configuration.
     *
     * @param room what is left of the block for packets and their headers
     * @param period the slots from one grant to the next; zero if every U slot has one
     */
    record Blocks(long size, long room, int period) {}

    /**
     * The frame structure.
     *
     * @param uplinks the indices of the U slots, ascending
     */
    record SlotPattern(Pace slots, int length, List<Integer> uplinks, int packetHeader) {}

    public ConfiguredGrant(Scenario.Stage stage) {
        Facts stated = Facts.of(stage.deployment());
        Facts facts = stated.with(stage.controls());
        String letters = facts.text("slotPattern");
        if (letters.length() > MOST_SLOTS || !letters.matches("[DSU]+") || !letters.contains("U")) {
            throw facts.unusable("slotPattern", "must be made of the letters D, S and U, with at least one U");
        }
        slot = facts.positive("subframe")
                .multiply(facts.positive("baseSpacing"))
                .divide(facts.positive("subcarrierSpacing"));
        List<Integer> uplinks = IntStream.range(0, letters.length())
                .filter(index -> letters.charAt(index) == 'U')
                .boxed()
                .toList();
        pattern = new SlotPattern(
                Pace.ofEvents(slot, "subcarrierSpacing"), letters.length(), uplinks, facts.bytes("packetHeader", 0));
        blocks = Timetable.of(
                stage,
                facts.picosOrZero("reconfigurationDelay"),
                controls -> blocksOf(stated.with(controls), letters.length()),
                setting -> (double) setting.room() * grantsIn(setting) / slotsIn(setting));
    }

    private static Blocks blocksOf(Facts facts, int patternLength) {
        int period = facts.has("periodSlots") ? facts.count("periodSlots", MOST_SLOTS) : 0;
        if (period % patternLength != 0) {
            throw facts.unusable(
                    "periodSlots",
                    "is " + period + ", so some grants would miss the U slots. Use a multiple of " + patternLength);
        }
        long size = facts.wholeBytesIn("transportBlock");
        return new Blocks(size, Math.max(0, size - facts.bytes("grantHeader", 0)), period);
    }

    private int grantsIn(Blocks setting) {
        return setting.period() == 0 ? pattern.uplinks().size() : 1;
    }

    private int slotsIn(Blocks setting) {
        return setting.period() == 0 ? pattern.length() : setting.period();
    }

    @Override
    public Port open(Wiring wiring) {
        return new Ue(wiring, pattern, blocks);
    }

    @Override
    public Rhythm rhythm() {
        return Rhythm.ofGrants(slot.multiply(slotsIn(blocks.first())), grantsIn(blocks.first()), 1);
    }

    @Override
    public Capacity capacity(Shape shape, Meter meter) {
        Blocks last = blocks.last();
        BigFraction grantsPerSecond =
                BigFraction.of(grantsIn(last), slotsIn(last)).divide(slot);
        return new Saturation(
                wiring -> new Ue(wiring, pattern, Timetable.constant(last)),
                last.room(),
                grantsPerSecond,
                shape,
                meter);
    }
}
