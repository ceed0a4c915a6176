package org.detsyn.tests.synthesis;

import static org.detsyn.tests.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.contract.Point;
import org.detsyn.tests.Run;
import org.detsyn.tests.Synthesized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several regimes under one dynamic contract, each with its own requirements. */
class RegimesTest {
    private static final String CARD = """
            carrier Cell : NrBridge {
              subcarrierSpacing = 30 kHz @assumed  slotPattern = "DU" @assumed  reconfigurationDelay = 5 ms @assumed
              element ue { buffer = 64 kB @assumed }  element upf {}
              mechanism M : ConfiguredGrant at ue { control transportBlock in 10 B .. 4 kB @assumed }
            }
            client Line {
              lead = 50 ms  spacing = 100 ms
              regime Bulk   { size = 4000 B  gaps = [10 ms]  require latency <= 20 ms  require loss = 0 }
              regime Urgent { size = 900 B   gaps = [7 ms]   require latency <= 1 ms }
            }
            request Plant { carry Line over Cell from ue to upf }
            """;

    @TempDir
    Path folder;

    @Test
    void theRegimeWithLessLoadIsTheHeavierWhenItsDeadlineNeedsTheLargerGrant() throws IOException {
        var result = Synthesized.ofText(CARD, folder);

        // The least transport blocks of at least 4000 B / 10 and 900 B.
        assertEquals(0, result.status(), result.reason("M"));
        assertTrue(grant(result, "Bulk") >= 400
                && grant(result, "Urgent") >= 900
                && grant(result, "Urgent") > grant(result, "Bulk"));
        assertEquals(
                0,
                Run.detsyn("simulate", result.contractFile(), "--changes", "200")
                        .status());
    }

    @Test
    void aRequiredThroughputRaisesTheGrantAndIsMeasured() throws IOException {
        var result = Synthesized.ofText(CARD.replace("require loss = 0", "require throughput >= 6 Mb/s"), folder);

        Point bulk = result.contract()
                .boundaries()
                .get(0)
                .variants()
                .get(0)
                .selected()
                .points()
                .get(0);
        assertTrue(grant(result, "Bulk") >= 750);
        assertFalse(Size.ofBytes(750)
                .per(Time.ofMicros(1000))
                .exceeds(bulk.measured().orElseThrow().throughput().orElseThrow()));
    }

    @Test
    void aJitterLimitBelowTheGrantPeriodIsToBlame() throws IOException {
        var result = Synthesized.ofText(CARD.replace("require loss = 0", "require jitter <= 0.5 ms"), folder);

        assertEquals(1, result.status());
        assertContains(result.reason("M"), "require jitter <= 1 ms");
    }

    @Test
    void noLossCannotBeProvedWithoutABuffer() throws IOException {
        var result = Synthesized.ofText(CARD.replace("buffer = 64 kB @assumed", ""), folder);

        assertEquals(1, result.status());
        assertContains(result.reason("M"), "ue declares no buffer");
    }

    private static int grant(Synthesized result, String regime) {
        return Synthesized.find(result.firstVariant().get("points"), "regime", regime)
                .get("grantBytes")
                .asInt();
    }
}
