package org.detsyn.synthesis.internal.contract;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * Arrivals of one size, from {@code smallest} to {@code largest} in whole bytes, on a repeating list of gaps.
 *
 * @param packet an arrival is cut into packets of at most this size
 * @param jitter each arrival may be this late, in order
 */
public record Regime(
        String name,
        String doc,
        List<Time> gaps,
        Size smallest,
        Size largest,
        Size packet,
        Time jitter,
        Requirements requirements) {
    public Rate load(Size size) {
        return size.times(gaps.size()).per(gaps.stream().reduce(Time.ZERO, Time::plus));
    }

    public Regime withJitter(Time other) {
        return new Regime(name, doc, gaps, smallest, largest, packet, other, requirements);
    }

    public Regime requiring(Requirements others) {
        return new Regime(name, doc, gaps, smallest, largest, packet, jitter, others);
    }
}
