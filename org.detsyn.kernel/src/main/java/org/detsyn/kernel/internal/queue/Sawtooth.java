package org.detsyn.kernel.internal.queue;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.kernel.internal.quantity.Rational;

/**
 * Minimizes {@code drift * q + weight * ((phase + q * stride) mod modulus)} over whole {@code q >= 0}, in a number of
 * steps that is logarithmic in the modulus. The drift and the weight are not negative; the rest are whole numbers.
 *
 * <p>Only a {@code q} whose remainder is a new record low can win. From one record to the next, {@code q} advances by
 * the least amount that lowers the remainder without wrapping it. Euclid's algorithm lists those moves: each is longer
 * and lowers less than the one before, so the first move that does not pay ends the search.
 */
final class Sawtooth {
    /** The least cost, and the least {@code q} that has it. */
    record Minimum(Rational cost, Rational q) {}

    /** The moves that advance by {@code advance + t * longer} and lower by {@code drop - t * less}, to {@code least}. */
    private record Moves(Rational advance, Rational drop, Rational longer, Rational less, Rational least) {}

    private final Rational modulus;
    private final Rational drift;
    private final Rational weight;
    private final List<Moves> ladder = new ArrayList<>();

    Sawtooth(Rational modulus, Rational stride, Rational drift, Rational weight) {
        this.modulus = modulus;
        this.drift = drift;
        this.weight = weight;
        Rational advance = Rational.ZERO;
        Rational drop = modulus;
        Rational longer = Rational.ONE;
        Rational less = stride.mod(modulus);
        while (less.signum() > 0 && pays(advance.plus(longer), drop.minus(less))) {
            Rational count = drop.minus(Rational.ONE).floorDiv(less);
            Rational least = drop.minus(count.times(less));
            ladder.add(new Moves(advance, drop, longer, less, least));
            advance = advance.plus(count.times(longer));
            drop = least;
            Rational turns = less.floorDiv(drop);
            longer = longer.plus(turns.times(advance));
            less = less.minus(turns.times(drop));
        }
    }

    /** About how many steps one {@link #minimum} takes. */
    int depth() {
        return ladder.size() + 1;
    }

    Minimum minimum(Rational phase) {
        Rational remainder = phase.mod(modulus);
        Rational q = Rational.ZERO;
        int level = 0;
        while (level < ladder.size()) {
            Moves moves = ladder.get(level);
            if (moves.least.exceeds(remainder)) {
                level++;
                continue;
            }
            Rational minusT = remainder.minus(moves.drop).floorDiv(moves.less);
            Rational advance = moves.advance.minus(minusT.times(moves.longer));
            Rational drop = moves.drop.plus(minusT.times(moves.less));
            if (!pays(advance, drop)) {
                break;
            }
            Rational repeats = remainder.floorDiv(drop);
            q = q.plus(repeats.times(advance));
            remainder = remainder.minus(repeats.times(drop));
        }
        return new Minimum(drift.times(q).plus(weight.times(remainder)), q);
    }

    private boolean pays(Rational advance, Rational drop) {
        return weight.times(drop).exceeds(drift.times(advance));
    }
}
