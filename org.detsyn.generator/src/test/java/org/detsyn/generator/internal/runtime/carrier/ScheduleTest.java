package org.detsyn.generator.internal.runtime.carrier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.detsyn.generator.internal.runtime.protocol.PtpClock;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.detsyn.generator.internal.runtime.protocol.Verdict;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final long TICK = 50_000;

    /** The offsets may be in either order and further apart than the spacing, so that spans pile up. */
    @Test
    void needsExactlyTheHeaviestStepWhoseSpanCoversTheInstant() {
        qt().withFixedSeed(1)
                .withExamples(200)
                .forAll(longs().between(-40, 4), longs().between(-10, 50), longs().all())
                .checkAssert((heavier, lighter, seed) -> {
                    long[] sizes = new Random(seed).longs(12, 100, 401).toArray();
                    Schedule schedule = new Schedule(Port.offer(heavier * TICK, lighter * TICK), 0, false);
                    for (int i = 0; i < sizes.length; i++) {
                        schedule.announce(0, sizes[i], onset(i), 0);
                    }
                    schedule.promise(PtpClock.NEVER);
                    for (long now = 0; now < onset(sizes.length + 3); now += TICK / 2) {
                        long needed = 100L * (schedule.needed(now) + 1);
                        long covering = covering(sizes, heavier * TICK, lighter * TICK, now);
                        assertTrue(needed >= covering);
                        assertTrue(needed == covering || lighter < heavier);
                    }
                });
    }

    @Test
    void aMarginBringsOnlyHeavierChangesForward() {
        Schedule schedule = new Schedule(Port.offer(Port.HEAVIER, Port.LIGHTER), 70_000, false);
        schedule.announce(0, 100, onset(0), 0);
        schedule.announce(0, 300, onset(1), 0);
        schedule.promise(PtpClock.NEVER);
        assertEquals(3, schedule.needed(onset(0) + Port.LIGHTER - 1));
        assertEquals(0, schedule.needed(onset(0) + Port.LIGHTER));
        assertEquals(onset(1) + Port.HEAVIER - 70_000, schedule.nextChange());
        assertEquals(2, schedule.needed(schedule.nextChange()));
    }

    @Test
    void refusesToHoldMoreThanItHasRoomFor() {
        Schedule schedule = new Schedule(Port.offer(Port.HEAVIER, Port.LIGHTER), 0, false);
        schedule.applied(3, 0);
        List<Verdict> verdicts = IntStream.range(0, 5000)
                .mapToObj(i -> schedule.announce(0, 100, onset(i), 0))
                .toList();
        assertEquals(Set.of(Verdict.ACKNOWLEDGED), Set.copyOf(verdicts.subList(0, Terms.MAX_PENDING)));
        assertTrue(verdicts.contains(Verdict.TOO_MANY_PENDING));
    }

    private static long onset(int index) {
        return Port.LEAD + index * Port.SPACING;
    }

    private static long covering(long[] sizes, long heavier, long lighter, long now) {
        long grant = now < onset(0) + lighter ? Port.HEAVIEST : 0;
        for (int i = 0; i < sizes.length; i++) {
            if (now >= onset(i) + heavier && (i == sizes.length - 1 || now < onset(i + 1) + lighter)) {
                grant = Math.max(grant, (sizes[i] + 99) / 100 * 100);
            }
        }
        return grant;
    }
}
