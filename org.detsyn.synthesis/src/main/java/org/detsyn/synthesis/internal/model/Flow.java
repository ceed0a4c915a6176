package org.detsyn.synthesis.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.card.dsl.internal.plain.Requirement;
import org.detsyn.card.dsl.internal.plain.Requirement.Attribute;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Gaps;
import org.detsyn.synthesis.internal.contract.Regime;
import org.detsyn.synthesis.internal.contract.Requirements;

/**
 * A regime, as the contract declares it, as models read it, and as the kernel takes its gaps.
 */
public record Flow(Regime declared, org.detsyn.card.dsl.internal.plain.Regime source, Gaps gaps) {
    private static final int SAMPLES = 15;

    public static Flow of(org.detsyn.card.dsl.internal.plain.Regime source) {
        Scope scope = source.scope();
        Function<Attribute, Optional<Quantity>> limit =
                attribute -> source.requirement(attribute).map(Requirement::limit);
        var requirements = new Requirements(
                limit.apply(Attribute.LATENCY).map(Quantity::asTime),
                limit.apply(Attribute.JITTER).map(Quantity::asTime),
                limit.apply(Attribute.THROUGHPUT).map(Quantity::asRate),
                source.requirement(Attribute.LOSS).isPresent());
        List<Time> gaps = scope.list("gaps").stream().map(Quantity::asTime).toList();
        Range sizes = scope.range("size");
        var declared = new Regime(
                source.name(),
                source.doc(),
                gaps,
                sizes.low().asSize(),
                sizes.high().asSize(),
                scope.size("packet"),
                scope.time("jitter"),
                requirements);
        return new Flow(declared, source, new Gaps(gaps));
    }

    public String name() {
        return declared.name();
    }

    public Size smallest() {
        return declared.smallest();
    }

    public Size largest() {
        return declared.largest();
    }

    public Time jitter() {
        return declared.jitter();
    }

    public Requirements requirements() {
        return declared.requirements();
    }

    public Rate load(Size size) {
        return size.per(gaps.mean());
    }

    public Flow withJitter(Time jitter) {
        return new Flow(declared.withJitter(jitter), source, gaps);
    }

    public Flow requiring(Requirements others) {
        return new Flow(declared.requiring(others), source, gaps);
    }

    /** The sizes at which the contract records evidence: evenly spaced, both ends included. */
    public List<Size> samples() {
        return IntStream.range(0, SAMPLES)
                .mapToObj(index -> sizeAt(Rational.of(index, SAMPLES - 1)))
                .distinct()
                .toList();
    }

    /** The whole size that lies this share of the way through the range. */
    public Size sizeAt(Rational share) {
        return new Size(smallest()
                .plus(largest().minus(smallest()).times(share))
                .bytes()
                .floor());
    }
}
