package org.detsyn.oracle.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.detsyn.oracle.internal.sim.Stance;

/** Draws the choices that a plan leaves to chance. */
final class Adversary {
    /** Hostile alignments, each as often as it is worth trying. */
    static final List<Stance.Alignment> ALIGNMENTS = List.of(
            Stance.Alignment.MISS,
            Stance.Alignment.MISS,
            Stance.Alignment.MISS,
            Stance.Alignment.CHANGE,
            Stance.Alignment.ANY);

    private static final List<Stance.Strike> STRIKES =
            List.of(Stance.Strike.FIRST_FRAME, Stance.Strike.LAST_FRAME, Stance.Strike.RANDOM);

    private final SplittableRandom random;
    private final int queues;

    Adversary(Plant plant, long seed) {
        random = new SplittableRandom(seed);
        queues = plant.stations().size();
    }

    long below(long bound) {
        return random.nextLong(Math.max(1, bound));
    }

    int position() {
        return random.nextInt(1 << 30);
    }

    <T> T among(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Every queue is just missed, and all cross traffic strikes in the same way. */
    List<Stance> hostile(int position, Stance.Strike strike, int patience) {
        return each(queue -> new Stance(
                Stance.Alignment.MISS,
                queue == 0 ? position : position(),
                Stance.Actuation.ADVERSE,
                strike,
                patience,
                random.nextLong()));
    }

    /** The first queue is aligned as given, and each of the others in its own way. */
    List<Stance> mixed(Stance.Alignment alignment, int position, Stance.Actuation actuation, int mostPatience) {
        int patience = random.nextBoolean() ? 0 : random.nextInt(mostPatience + 1);
        return each(queue -> new Stance(
                queue == 0 ? alignment : among(ALIGNMENTS),
                queue == 0 ? position : position(),
                actuation,
                among(STRIKES),
                patience,
                random.nextLong()));
    }

    List<Stance> friendly(int position) {
        return each(queue -> Stance.friendly(position));
    }

    private List<Stance> each(IntFunction<Stance> stance) {
        return IntStream.range(0, queues).mapToObj(stance).toList();
    }
}
