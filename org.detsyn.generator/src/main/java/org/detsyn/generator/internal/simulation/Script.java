package org.detsyn.generator.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.detsyn.generator.internal.runtime.protocol.Terms;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.synthesis.internal.contract.ClientState;
import org.detsyn.synthesis.internal.contract.Regime;

/** Draws what the client does: random changes at the least spacing, each announced with the least lead. */
final class Script {
    /** Inputs that need not be whole are drawn from so many values. */
    private static final int GRID = 1 << 20;

    private final Side side;
    private final SplittableRandom random;

    private Script(Side side, SplittableRandom random) {
        this.side = side;
        this.random = random;
    }

    /**
     * One change.
     *
     * @param state the generated state that it is announced from, if any
     * @param stalled whether it is announced later than the lead allows
     */
    record Change(Regime regime, long size, Optional<Object> state, long onset, long announcedAt, boolean stalled) {}

    /** The first change is announced at {@code start}. */
    static List<Change> draw(Side side, int count, long start, double late, SplittableRandom random) {
        Script script = new Script(side, random);
        Terms terms = side.offer().terms();
        List<Change> changes = new ArrayList<>();
        long announcedAt = start;
        for (int i = 0; i < count; i++) {
            long due = start + i * terms.spacing();
            // A stall may last until after the onset, and holds up the announcements behind it.
            long stall = random.nextDouble() < late ? 1 + random.nextLong(terms.lead() + terms.spacing()) : 0;
            announcedAt = Math.max(announcedAt, due + stall);
            changes.add(script.change(due + terms.lead(), announcedAt, announcedAt > due));
        }
        return changes;
    }

    private Change change(long onset, long announcedAt, boolean stalled) {
        Regime regime = pick(side.project.regimes());
        List<ClientState> states = side.project.states().stream()
                .filter(state -> state.regime().equals(regime.name()))
                .toList();
        if (states.isEmpty() || random.nextBoolean()) {
            long size = between(
                    regime.smallest().bytes().longValueExact(),
                    regime.largest().bytes().longValueExact());
            return new Change(regime, size, Optional.empty(), onset, announcedAt, stalled);
        }
        ClientState state = pick(states);
        Object typed =
                side.newState(state, state.inputs().stream().map(this::value).toList());
        return new Change(regime, side.sizeOf(typed), Optional.of(typed), onset, announcedAt, stalled);
    }

    private Rational value(ClientState.Input input) {
        Rational low = input.low().magnitude();
        Rational high = input.high().magnitude();
        return input.whole()
                ? Rational.of(between(low.ceil().longValueExact(), high.floor().longValueExact()))
                : low.plus(high.minus(low).times(Rational.of(between(0, GRID), GRID)));
    }

    /** Half of all draws are an end of the range, since the largest swings are the hardest. */
    private long between(long low, long high) {
        return switch (random.nextInt(4)) {
            case 0 -> low;
            case 1 -> high;
            default -> random.nextLong(low, high + 1);
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
