package org.detsyn.kernel.internal.queue;

import java.util.ArrayList;
import java.util.List;
import org.detsyn.kernel.internal.quantity.Rational;

/**
 * The sequence {@code step * q + jump * floor(p / modulus) + slope * (p mod modulus)}, where
 * {@code p = phase + q * stride} is whole. It must not rise in the long run, and {@code jump} must be at least
 * {@code slope * modulus}. Its maximum over {@code q >= 0} takes a number of steps logarithmic in the modulus.
 *
 * <p>The sequence is a falling line less a multiple of the remainder, so only a {@code q} whose remainder is a record
 * low can win. From one record to the next, {@code q} advances by the least amount that lowers the remainder. Euclid's
 * algorithm lists those moves: each is longer and lowers less than the last, so the first that gains nothing ends it.
 */
final class Sawtooth {
    /** The largest value, and the least {@code q} that has it. */
    record Maximum(Rational value, Rational q) {
        Maximum plus(Rational term) {
            return new Maximum(value.plus(term), q);
        }
    }

    /** What advancing {@code q} takes off the remainder, and what it adds to the value. */
    private record Move(Rational advance, Rational drop, Rational gain) {
        Move plus(Rational times, Move other) {
            return new Move(
                    advance.plus(times.times(other.advance)),
                    drop.plus(times.times(other.drop)),
                    gain.plus(times.times(other.gain)));
        }
    }

    /** The moves {@code down + t * up} for {@code t >= 1}, as far as the one whose drop is {@code least}. */
    private record Level(Move down, Move up, Rational least) {}

    private final Rational modulus;
    private final Rational jump;
    private final Rational slope;
    private final List<Level> levels = new ArrayList<>();

    Sawtooth(Rational step, Rational stride, Rational modulus, Rational jump, Rational slope) {
        this.modulus = modulus;
        this.jump = jump;
        this.slope = slope;
        Move down = new Move(Rational.ZERO, modulus, jump.minus(slope.times(modulus)));
        Move up = new Move(Rational.ONE, stride.mod(modulus).negate(), step.plus(at(stride)));
        while (up.drop.signum() < 0 && down.gain.plus(up.gain).signum() > 0) {
            Move last = down.plus(Rational.ONE.minus(down.drop).floorDiv(up.drop), up);
            levels.add(new Level(down, up, last.drop));
            down = last;
            up = up.plus(up.drop.negate().floorDiv(down.drop), down);
        }
    }

    /** About how many steps one {@link #maximum} takes. */
    int depth() {
        return levels.size() + 1;
    }

    Maximum maximum(Rational phase) {
        Rational remainder = phase.mod(modulus);
        Rational value = at(phase);
        Rational q = Rational.ZERO;
        for (Level level : levels) {
            while (!level.least.exceeds(remainder)) {
                Move move = level.down.plus(
                        level.down.drop.minus(remainder).floorDiv(level.up.drop).negate(), level.up);
                if (move.gain.signum() <= 0) {
                    return new Maximum(value, q);
                }
                Rational repeats = remainder.floorDiv(move.drop);
                q = q.plus(repeats.times(move.advance));
                value = value.plus(repeats.times(move.gain));
                remainder = remainder.minus(repeats.times(move.drop));
            }
        }
        return new Maximum(value, q);
    }

    private Rational at(Rational p) {
        Rational jumps = p.floorDiv(modulus);
        return jump.times(jumps).plus(slope.times(p.minus(jumps.times(modulus))));
    }
}
