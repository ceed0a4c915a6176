package org.detsyn.synthesis.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.detsyn.kernel.internal.path.PathBound;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Bound;
import org.detsyn.synthesis.internal.Search;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.Ladder;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.table.Table.Row;

/** Searches a ladder for the least grants that serve one regime. */
public final class Sizing {
    /** A step spans at least this share of its size, which bounds what its rounding up can waste. */
    private static final double FINEST_STEP = 1.0 / 256;
    /** Over a very wide range the steps grow coarser, so that there are about this many at most. */
    private static final int MAX_STEPS = 1000;

    private final Network network;
    private final Flow flow;
    private final Ladder ladder;
    private final long highest;

    public Sizing(Network network, Ladder ladder) {
        this.network = network;
        this.ladder = ladder;
        flow = network.flow();
        long last = ladder.levels() - 1;
        highest = Search.greatest(
                        0, last, last, level -> at(flow.largest(), level).fits(network.tenants()))
                .orElse(0);
        OperatingPoint bottom = at(flow.largest(), 0);
        OperatingPoint top = at(flow.largest(), last);
        if (!bottom.rhythm().equals(top.rhythm()) || (last > 0 && !top.grant().exceeds(bottom.grant()))) {
            throw new ModelException(
                    "a control that follows the size must raise the grant and leave its period alone; give its setting 'fixed = yes'");
        }
    }

    public Network network() {
        return network;
    }

    public Ladder ladder() {
        return ladder;
    }

    /** The highest level that the medium can hold. */
    public long highest() {
        return highest;
    }

    public OperatingPoint at(Size size, long level) {
        return network.at(size, ladder.at(level));
    }

    /** The steady bound of the largest size, with the largest grant. */
    public Bound<Time> fastest() {
        return network.latency(at(flow.largest(), highest));
    }

    /** The least level at which the queue is stable, or else the highest. */
    public long leanest(Size size) {
        return Search.least(0, highest, 0, level -> at(size, level).isStable(flow))
                .orElse(highest);
    }

    /** The least level that meets every requirement at a size that never changes. */
    public OptionalLong leastServing(Size size) {
        return Search.least(
                leanest(size), highest, 0, level -> shortfall(size, level).isEmpty());
    }

    public Optional<Shortfall> shortfall(Size size, long level) {
        return steadyShortfall(new Row(size, at(size, level)));
    }

    /** The least grant for each size, taken by itself. */
    public Optional<Table> steadyTable() {
        if (leastServing(flow.largest()).isEmpty()) {
            return Optional.empty();
        }
        return table(row -> steadyShortfall(row).isEmpty());
    }

    /**
     * The least level for the largest size at which the kernel also bounds every change of size. The proof charges each
     * change with the table's tightest ratio of arrival to grant, so all steps keep to the ratio of this level.
     */
    public OptionalLong leastProvable() {
        return Search.least(
                leanest(flow.largest()),
                highest,
                0,
                level -> Shortfall.ofRates(network, flow.largest(), at(flow.largest(), level))
                        .or(() -> Shortfall.ofBound(network, changing(level)))
                        .isEmpty());
    }

    /** The bound through any change, if the largest size has this level and the others have the same ratio. */
    public PathBound changing(long level) {
        OperatingPoint peak = at(flow.largest(), level);
        long guess = scaled(level, flow.smallest().ratioTo(flow.largest()).doubleValue());
        long lowest = Search.least(
                        0, level, guess, lower -> at(flow.smallest(), lower).isAsRoomyAs(peak))
                .orElse(level);
        return network.changing(List.of(at(flow.smallest(), lowest), peak));
    }

    /** A table whose changes the kernel bounds. */
    public Optional<Table> provableTable() {
        OptionalLong least = leastProvable();
        // The ends of the range stand for the whole table in that search; where they mislead, go higher.
        for (long stride = 0; least.isPresent() && least.getAsLong() + stride <= highest; stride = 2 * stride + 1) {
            OperatingPoint peak = at(flow.largest(), least.getAsLong() + stride);
            Optional<Table> table = table(row -> row.top().isAsRoomyAs(peak)
                    && Shortfall.ofRates(network, row.smallest(), row.top()).isEmpty());
            if (table.isEmpty()
                    || Shortfall.ofBound(network, network.changing(table.get().extremes()))
                            .isEmpty()) {
                return table;
            }
        }
        return Optional.empty();
    }

    /** The leanest stable grants at the sampled sizes, at which a refused regime is still checked against the oracle. */
    public Table leanestTable() {
        SortedMap<Size, Map<String, Quantity>> steps = new TreeMap<>();
        flow.samples().forEach(size -> steps.put(size, ladder.at(leanest(size))));
        return Table.of(network, steps);
    }

    /** The same steps, each with a grant larger by a factor, as far as the medium allows. */
    public Table raised(Table table, Rational factor) {
        SortedMap<Size, Map<String, Quantity>> steps = new TreeMap<>();
        long level = 0;
        for (Row row : table.rows()) {
            Size size = row.top().size();
            Size wanted = row.top().grant().times(factor);
            level = Search.least(
                            level,
                            highest,
                            level,
                            higher -> !wanted.exceeds(at(size, higher).grant()))
                    .orElse(highest);
            steps.put(size, ladder.at(level));
        }
        return Table.of(network, steps);
    }

    private Optional<Shortfall> steadyShortfall(Row row) {
        return Shortfall.ofRates(network, row.smallest(), row.top())
                .or(() -> Shortfall.ofBound(network, Table.steady(network, row)));
    }

    /** Each step takes the least level that serves a sliver of sizes, and then every further size that it can. */
    private Optional<Table> table(Predicate<Row> serves) {
        long largest = flow.largest().bytes().longValueExact();
        long first = flow.smallest().bytes().longValueExact();
        double width = Math.max(FINEST_STEP, StrictMath.log((double) largest / (double) first) / MAX_STEPS);
        List<Row> rows = new ArrayList<>();
        long level = 0;
        for (long next = first; next <= largest; ) {
            long from = next;
            long sliver = rows.isEmpty() ? from : Math.min(largest, scaled(from, 1 + width));
            OptionalLong found = Search.least(
                    level, highest, scaled(level, 1 + width), tried -> serves.test(row(from, sliver, tried)));
            if (found.isEmpty()) {
                return Optional.empty();
            }
            long chosen = found.getAsLong();
            long to = Search.greatest(
                            sliver, largest, sliver, size -> size == sliver || serves.test(row(from, size, chosen)))
                    .orElseThrow();
            rows.add(row(from, to, chosen));
            level = chosen;
            next = to + 1;
        }
        return Optional.of(new Table(network, rows));
    }

    private Row row(long from, long to, long level) {
        return new Row(Size.ofBytes(from), at(Size.ofBytes(to), level));
    }

    private static long scaled(long value, double factor) {
        return (long) ((double) value * factor);
    }
}
