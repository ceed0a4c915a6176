package org.detsyn.synthesis.internal.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.oracle.Scenario;
import org.detsyn.synthesis.internal.contract.Declaration;
import org.detsyn.synthesis.internal.contract.Offsets;
import org.detsyn.synthesis.internal.trial.Load;
import org.detsyn.synthesis.internal.trial.Trials;

/** The widest change in each direction, applied at instants around the onset. Each list is by rising offset. */
public record SafeSet(
        Declaration.Commitments commitments,
        Offsets offsets,
        Load light,
        Load heavy,
        List<Probe> heavier,
        List<Probe> lighter) {
    private static final int INTERVALS = 10;

    /** A change applied at this offset from its onset. It holds if it keeps every requirement and the queue returns. */
    public record Probe(Time offset, Reading reading) {}

    /** The runs at instants that the contract allows. */
    Stream<Reading> allowed() {
        Time latest = offsets.heavier().value();
        Time earliest = offsets.lighter().value();
        return Stream.concat(
                        heavier.stream().filter(probe -> !probe.offset.exceeds(latest)),
                        lighter.stream().filter(probe -> !earliest.exceeds(probe.offset)))
                .map(Probe::reading);
    }

    static SafeSet of(Subject subject) {
        Declaration.Commitments commitments = subject.commitments();
        Trials trials = subject.trials();
        if (!subject.reconfigures()) {
            throw new InapplicableException("one configuration serves every load, so no change needs timing");
        }
        Offsets offsets = subject.offsets();
        Load light = subject.lightest().settlingAt(subject.settled(subject.lightest()));
        Load heavy = subject.heaviest().settlingAt(subject.settled(subject.heaviest()));
        List<Time> grid = grid(subject);
        BiFunction<List<Load>, Offsets.Offset, List<Probe>> sweep =
                (loads, own) -> Stream.concat(grid.stream(), marks(own))
                        .distinct()
                        .sorted()
                        .map(offset -> probe(trials, loads, commitments.spacing(), offset))
                        .toList();
        return new SafeSet(
                commitments,
                offsets,
                light,
                heavy,
                sweep.apply(List.of(light, heavy), offsets.heavier()),
                sweep.apply(List.of(heavy, light), offsets.lighter()));
    }

    private static Probe probe(Trials trials, List<Load> loads, Time spacing, Time offset) {
        Scenario scenario = trials.changing(loads, spacing, offset, offset).withEffort(Scenario.Effort.QUICK);
        return new Probe(offset, Reading.of(trials, loads, scenario));
    }

    /** From before the earliest offset or edge until after the latest, and after the onset. */
    private static List<Time> grid(Subject subject) {
        List<Time> marks = Stream.concat(
                        Stream.of(Time.ZERO),
                        Stream.of(subject.offsets().heavier(), subject.offsets().lighter())
                                .flatMap(SafeSet::marks))
                .sorted()
                .toList();
        Time first = marks.get(0);
        Time last = marks.get(marks.size() - 1);
        Time room = last.minus(first)
                .times(Rational.of(1, 2))
                .max(subject.heaviest().flow().gaps().mean());
        Time low = first.minus(room);
        Time width = last.plus(room).minus(low);
        return IntStream.rangeClosed(0, INTERVALS)
                .mapToObj(index -> low.plus(width.times(Rational.of(index, INTERVALS))))
                .map(offset -> Time.ofNanos(1).times(offset.nanos().floor()))
                .toList();
    }

    private static Stream<Time> marks(Offsets.Offset offset) {
        return Stream.concat(Stream.of(offset.value()), offset.measuredEdge().stream());
    }
}
