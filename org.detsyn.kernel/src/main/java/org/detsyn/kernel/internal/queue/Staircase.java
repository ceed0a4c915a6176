package org.detsyn.kernel.internal.queue;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.quantity.Rational;

/**
 * The longest time that a slotted server takes to deliver {@code x} units from the start of a busy period, on a grid.
 * It rises by {@code period} every {@code capacity} units. Within that it is made of treads, one for each grant or code
 * block, which all have the same {@code slope}.
 */
record Staircase(Rational capacity, Rational period, Rational slope, List<Tread> treads) {
    private static final int MAX_TREADS = 200_000;

    /** Up to the next tread, unit {@code offset + y} is delivered at {@code time + slope * y}, for {@code y > 0}. */
    record Tread(Rational offset, Rational time) {}

    static Staircase of(Slotted server, Grid grid) {
        Rational grant = grid.units(server.grant());
        Rational period = grid.ticks(server.period());
        Rational perUnit = server.form() == Form.EDGE ? Rational.ZERO : grid.ticksPerUnit(server.lineRate());
        List<Tread> burst = switch (server.form()) {
            case EDGE -> List.of(new Tread(Rational.ZERO, Rational.ZERO));
            // The wait begins when the window closes, not when it opens.
            case WINDOW -> List.of(new Tread(Rational.ZERO, grant.times(perUnit).negate()));
            case GATED ->
                server.coding().isPresent()
                        ? blocks(server, server.coding().get(), grid, perUnit)
                        : List.of(new Tread(
                                Rational.ZERO, grid.units(server.overhead()).times(perUnit)));
        };
        int grants = server.starts().size();
        Gaps spacing = grants == 1 ? null : server.spacing();
        List<Tread> treads = new ArrayList<>(grants * burst.size());
        for (int m = 0; m < grants; m++) {
            Rational start = spacing == null ? period : grid.ticks(spacing.longest(Rational.of(m + 1L)));
            Rational before = grant.times(Rational.of(m));
            for (Tread tread : burst) {
                treads.add(new Tread(before.plus(tread.offset), start.plus(tread.time)));
            }
        }
        Rational slope = server.coding().isPresent() ? Rational.ZERO : perUnit;
        return new Staircase(grant.times(Rational.of(grants)), period, slope, treads);
    }

    /** The treads of one coded burst. At worst all of the overhead comes before the data. */
    private static List<Tread> blocks(Slotted server, Coding code, Grid grid, Rational perUnit) {
        Rational data = grid.units(code.blockData());
        Rational parity = grid.units(code.blockParity());
        Rational before = grid.units(code.prefix()).plus(grid.units(server.overhead()));
        Rational grant = grid.units(server.grant());
        Rational stream = before.plus(grant).plus(grid.units(code.suffix()));
        if (grant.floorDiv(data).times(Rational.of(server.starts().size())).exceeds(Rational.of(MAX_TREADS))) {
            throw new BadInputException(
                    "the grants of one period hold more than " + MAX_TREADS + " code blocks: check blockData");
        }
        List<Tread> treads = new ArrayList<>();
        Rational block = before.floorDiv(data);
        Rational offset = Rational.ZERO;
        while (grant.exceeds(offset)) {
            block = block.plus(Rational.ONE);
            Rational end = block.times(data);
            treads.add(
                    new Tread(offset, end.min(stream).plus(block.times(parity)).times(perUnit)));
            offset = end.minus(before);
        }
        return treads;
    }

    /** The time by which a positive number of units is delivered. */
    Rational timeOf(Rational units) {
        Rational periods = units.minus(Rational.ONE).floorDiv(capacity);
        Rational rest = units.minus(periods.times(capacity));
        int low = 0;
        int high = treads.size();
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (rest.exceeds(treads.get(middle).offset)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Tread tread = treads.get(low);
        return periods.times(period).plus(tread.time).plus(slope.times(rest.minus(tread.offset)));
    }

    /** How far a tread starts behind the mean rate, in ticks times {@code capacity}. */
    Rational height(Tread tread) {
        return capacity.times(tread.time).minus(period.times(tread.offset));
    }
}
