package org.detsyn.kernel.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Arrivals;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Gaps;
import org.detsyn.kernel.internal.queue.Server;
import org.detsyn.kernel.internal.queue.Slotted;

/**
 * The delay in a busy period that spans a change of regime. Such a period holds the end of one regime's stay, any number
 * of whole stays, and the start of the last regime's. A stay's <em>debt</em> is the time that its work takes less the
 * time that it lasts; if no whole stay can leave a debt, only the two ends count.
 */
final class CarryOver {
    /** The largest debt of the end of a stay, and of a whole one. */
    private record Debt(Time end, Time whole) {}

    private final Server server;
    private final List<Arrivals> regimes;
    /** With work taken at the mean rate. */
    private final List<Debt> fluid = new ArrayList<>();
    /** With each stay's work rounded up to whole grants; empty for a shared port. */
    private final List<Debt> rounded = new ArrayList<>();

    private CarryOver(Server server, List<Arrivals> regimes, Time spacing) {
        this.server = server;
        this.regimes = regimes;
        for (Arrivals regime : regimes) {
            Time each = regime.size().at(server.guaranteedRate());
            Gaps gaps = regime.gaps();
            Rational within = gaps.mostWithin(spacing);
            Time end = gaps.excess(each, Rational.ONE);
            Time whole = each.times(within)
                    .minus(spacing)
                    .max(gaps.excess(each, within.plus(Rational.ONE)))
                    .min(end);
            fluid.add(new Debt(end, whole));
            if (server instanceof Slotted slotted) {
                Slotted edge = slotted.asEdge();
                Time roundedEnd = edge.delay(punctual(regime)).value().minus(gaps.shortest(Rational.ONE));
                rounded.add(new Debt(roundedEnd, roundedEnd.min(whole.plus(edge.latency()))));
            }
        }
    }

    /** Empty if a regime overloads the server, or if its stays can pile up debt. */
    static Optional<CarryOver> of(Server server, List<Arrivals> regimes, Time spacing) {
        Rate rate = server.guaranteedRate();
        if (rate.signum() == 0
                || regimes.stream().anyMatch(regime -> regime.load().exceeds(rate))) {
            return Optional.empty();
        }
        return Optional.of(new CarryOver(server, regimes, spacing)).filter(carried -> settles(carried.fluid));
    }

    /** The bound for an arrival of this regime, by the server's rate and latency. */
    Time fluidDelay(int regime) {
        Rate rate = server.guaranteedRate();
        Size burst = punctual(regimes.get(regime)).burstAt(rate).plus(rate.during(inherited(fluid, regime)));
        return server.latency().plus(burst.at(server.queueRate()));
    }

    /** The bound by whole grants, which keeps the beat of the last regime. */
    Bound<Time> roundedDelay(int regime) {
        if (rounded.isEmpty() || !settles(rounded)) {
            return Bound.infinite();
        }
        return server.delay(punctual(regimes.get(regime))).plus(inherited(rounded, regime));
    }

    /** The largest debt at a regime's onset. If the busy period opened in the same regime, another came between. */
    private Time inherited(List<Debt> debts, int regime) {
        Time returning = debts.get(regime).end.plus(regimes.get(regime).jitter());
        return IntStream.range(0, regimes.size())
                .filter(other -> other != regime)
                .mapToObj(other -> debts.get(other)
                        .end
                        .plus(regimes.get(other).jitter())
                        .max(returning.plus(debts.get(other).whole)))
                .reduce(Time::max)
                .orElseThrow();
    }

    private static boolean settles(List<Debt> debts) {
        return debts.stream().allMatch(debt -> debt.whole.signum() <= 0);
    }

    private static Arrivals punctual(Arrivals regime) {
        return new Arrivals(regime.size(), regime.gaps(), Time.ZERO);
    }
}
