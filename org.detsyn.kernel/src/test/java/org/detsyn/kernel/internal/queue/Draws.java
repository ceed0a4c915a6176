package org.detsyn.kernel.internal.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/** Seeded random queues in small whole numbers of seconds and bytes. */
public final class Draws {
    private final Random random;

    public Draws(long seed) {
        random = new Random(seed);
    }

    public static Time time(long seconds) {
        return new Time(Rational.of(seconds));
    }

    public int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    public boolean oneIn(int n) {
        return random.nextInt(n) == 0;
    }

    public Size size(int least, int most) {
        return Size.ofBytes(between(least, most));
    }

    public Gaps gaps(int longest) {
        List<Time> gaps = new ArrayList<>(List.of(time(between(1, longest))));
        for (int more = between(0, 4); more > 0; more--) {
            gaps.add(oneIn(2) ? gaps.get(gaps.size() - 1) : time(between(0, longest)));
        }
        return new Gaps(gaps);
    }

    public Time jitter(int most) {
        return oneIn(3) ? Time.ZERO : time(between(0, most));
    }

    /** Of any form, with grants that fit. */
    public Slotted slotted(int largestGrant) {
        while (true) {
            int period = between(2, 24);
            TreeSet<Time> starts = new TreeSet<>();
            for (int count = oneIn(3) ? between(2, 3) : 0; count > 0; count--) {
                starts.add(time(between(0, period - 1)));
            }
            Coding code = new Coding(size(1, 9), size(0, 3), size(0, 4), size(0, 4));
            Slotted server = new Slotted(
                    List.of(Form.values()).get(between(0, 2)),
                    size(1, largestGrant),
                    oneIn(3) ? size(1, 3) : Size.ZERO,
                    time(period),
                    List.copyOf(starts),
                    new Rate(Rational.of(between(1, 12))),
                    oneIn(3) ? Optional.empty() : Optional.of(code));
            if (server.fits()) {
                return server;
            }
        }
    }

    /** A whole size that loads this rate fully or nearly so, more often than not. It may be zero. */
    public Size sizeFor(Rate rate, Gaps gaps) {
        long most = rate.during(gaps.mean()).bytes().floor().longValueExact();
        return Size.ofBytes(oneIn(3) ? between(0, (int) most) : most);
    }
}
