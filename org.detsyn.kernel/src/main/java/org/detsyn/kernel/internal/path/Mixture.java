package org.detsyn.kernel.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Arrivals;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.kernel.internal.queue.Gaps;

/**
 * Bounds a path while the client moves among regimes with different gaps and jitter, and among the steps of each.
 *
 * <p>It needs the invariant of {@link Transient}, and two rules. The old regime's last gap runs out before the new
 * regime's first arrival, which may be anywhere in its pattern. The nominal instants of successive such first arrivals
 * are at least {@code spacing} apart. docs/mathematics.md has the proof.
 */
public final class Mixture {
    /** One regime and its table, as {@link Transient} takes them. */
    public record Regime(Gaps gaps, Time jitter, List<List<Hop>> steps) {}

    private final List<Regime> regimes;
    private final List<Table> tables;
    private final Table all;
    private final Time spacing;
    /** For each regime, the bounds of the hops so far. */
    private final List<List<HopBound>> hops = new ArrayList<>();

    private Mixture(List<Regime> regimes, Time spacing) {
        this.regimes = regimes;
        this.spacing = spacing;
        tables = regimes.stream().map(regime -> new Table(regime.steps)).toList();
        all = new Table(
                regimes.stream().flatMap(regime -> regime.steps.stream()).toList());
        regimes.forEach(regime -> hops.add(new ArrayList<>()));
    }

    /** A bound for the arrivals of each regime, in order. All are infinite where none can be proved. */
    public static List<PathBound> bound(List<Regime> regimes, Time spacing) {
        if (regimes.size() == 1) {
            Regime only = regimes.get(0);
            return List.of(Transient.bound(only.gaps, only.jitter, only.steps));
        }
        return new Mixture(regimes, spacing).bounds();
    }

    private List<PathBound> bounds() {
        for (int hop = 0; hop < all.hops(); hop++) {
            if (!addHop(hop)) {
                return tables.stream().map(Table::unbounded).toList();
            }
        }
        List<PathBound> bounds = new ArrayList<>();
        for (int r = 0; r < regimes.size(); r++) {
            bounds.add(new PathBound(
                    HopBound.totalDelay(hops.get(r)),
                    PathBound.Method.PER_HOP,
                    hops.get(r),
                    tables.get(r).leastQueueing(all),
                    all.fixed(),
                    tables.get(r).arrivalsPerSecond()));
        }
        return bounds;
    }

    /** Returns whether the hop has a bound. */
    private boolean addHop(int hop) {
        Servers servers = Servers.of(all.column(hop)).orElse(null);
        if (servers == null) {
            return false;
        }
        List<Arrivals> work = new ArrayList<>();
        for (int r = 0; r < regimes.size(); r++) {
            work.add(new Arrivals(tables.get(r).stage(hop, servers).hop().arrival(), regimes.get(r).gaps, jitter(r)));
        }
        CarryOver carried = CarryOver.of(servers.steady(), work, spacing).orElse(null);
        if (carried == null) {
            return false;
        }
        Size partlySent = all.stage(hop, servers).partlySent();
        for (int r = 0; r < regimes.size(); r++) {
            Table table = tables.get(r);
            HopBound alone =
                    table.stage(hop, servers.serving(table.column(hop))).bound(regimes.get(r).gaps, jitter(r));
            Time fluid = carried.fluidDelay(r).plus(servers.lag());
            Bound<Time> delay = carried.roundedDelay(r).plus(servers.lag()).min(Bound.of(fluid));
            Size backlog = servers.steady().queueRate().during(fluid).plus(partlySent);
            hops.get(r)
                    .add(new HopBound(alone.delay().max(delay), alone.backlog().max(Bound.of(backlog))));
        }
        return true;
    }

    /** How late a regime's bytes may reach the first hop that has no bound yet. */
    private Time jitter(int regime) {
        List<HopBound> passed = hops.get(regime);
        Time late = regimes.get(regime).jitter.plus(HopBound.totalDelay(passed).value());
        for (int hop = 0; hop < passed.size(); hop++) {
            late = late.plus(all.after(hop).width());
        }
        return late;
    }
}
