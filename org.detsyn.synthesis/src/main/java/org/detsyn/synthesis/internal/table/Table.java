package org.detsyn.synthesis.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.path.PathBound;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.Words;
import org.detsyn.synthesis.internal.contract.Step;
import org.detsyn.synthesis.internal.model.Flow;
import org.detsyn.synthesis.internal.model.ModelException;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.OperatingPoint;

/** The size-to-grant table of one regime, in one deployment. */
public record Table(Network network, List<Row> rows) {
    /** The sizes from {@code smallest} to that of {@code top}, under one configuration. Delay only grows towards the top. */
    public record Row(Size smallest, OperatingPoint top) {}

    /** Evaluates the model at each largest size, under its configuration. */
    public static Table of(Network network, SortedMap<Size, Map<String, Quantity>> controlsByLargestSize) {
        List<Row> rows = new ArrayList<>();
        Size smallest = network.flow().smallest();
        for (var step : controlsByLargestSize.entrySet()) {
            rows.add(new Row(smallest, network.at(step.getKey(), step.getValue())));
            smallest = step.getKey().plus(Size.ofBytes(1));
        }
        return new Table(network, rows);
    }

    public Flow flow() {
        return network.flow();
    }

    public Table deployedWith(Map<String, Quantity> parameters) {
        Network deployed = network.deployedWith(parameters);
        return new Table(
                deployed,
                rows.stream()
                        .map(row -> new Row(row.smallest, deployed.at(row.top.size(), row.top.controls())))
                        .toList());
    }

    public Row rowFor(Size size) {
        return rows.stream()
                .filter(row -> !size.exceeds(row.top.size()))
                .findFirst()
                .orElseThrow();
    }

    public OperatingPoint pointAt(Size size) {
        return network.at(size, rowFor(size).top.controls());
    }

    public OperatingPoint peak() {
        return rows.get(rows.size() - 1).top;
    }

    /** The points that hold the table's extremes: the top of each row, and the smallest size. */
    public List<OperatingPoint> extremes() {
        return Stream.concat(
                        Stream.of(pointAt(flow().smallest())), rows.stream().map(Row::top))
                .toList();
    }

    /** The proof of a row rests on its top being its worst. Throws if the model says otherwise. */
    public void requireGrowingDelay() {
        Stream.concat(rows.stream().map(Row::smallest), flow().samples().stream())
                .filter(size -> !pointAt(size).isCoveredBy(rowFor(size).top))
                .findFirst()
                .ifPresent(size -> {
                    throw new ModelException("under one grant, an arrival of " + Words.down(size)
                            + " fares worse than a larger one; no arrival or delay may fall as the size grows");
                });
    }

    /** What some row misses, leaving the kernel's bounds aside. */
    public Optional<Shortfall> rateShortfall() {
        return rows.stream().flatMap(row -> rateShortfall(row).stream()).findFirst();
    }

    /** What some row misses while its size never changes. */
    public Optional<Shortfall> steadyShortfall() {
        return rateShortfall()
                .or(() -> rows.stream()
                        .flatMap(row -> Shortfall.ofBound(network, steady(network, row)).stream())
                        .findFirst());
    }

    /** The worst steady latency of any size. The table must have no shortfall. */
    public Time steadyLatency() {
        return rows.stream()
                .map(row -> network.latency(row.top).value())
                .reduce(Time::max)
                .orElseThrow();
    }

    /** No packet crosses the span faster. */
    public Time leastLatency() {
        return extremes().stream()
                .map(point -> point.fixed().least())
                .reduce(Time::min)
                .orElseThrow();
    }

    /** The mean over the sampled sizes. */
    public Rational efficiency() {
        List<Size> sizes = flow().samples();
        return sizes.stream()
                .map(size -> rowFor(size).top.efficiency(flow(), size))
                .reduce(Rational.ZERO, Rational::plus)
                .dividedBy(Rational.of(sizes.size()));
    }

    /** Neighbouring rows with the same configuration become one step. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            OperatingPoint top = rows.get(index).top;
            if (index + 1 == rows.size() || !rows.get(index + 1).top.controls().equals(top.controls())) {
                steps.add(new Step(
                        top.size(),
                        top.grant(),
                        top.controls(),
                        top.occupancy(),
                        network.latency(top).value()));
            }
        }
        return steps;
    }

    /** A limit on jitter binds the row's smallest size as well as its largest. */
    static PathBound steady(Network network, Row row) {
        if (network.flow().requirements().jitter().isEmpty() || row.smallest.equals(row.top.size())) {
            return network.steady(row.top);
        }
        return network.changing(List.of(network.at(row.smallest, row.top.controls()), row.top));
    }

    /** Throughput is judged from a row's smallest payload and its largest framing, so a wide row is judged in slices. */
    private Optional<Shortfall> rateShortfall(Row row) {
        Optional<Shortfall> whole = Shortfall.ofRates(network, row.smallest, row.top);
        if (whole.filter(missed -> missed.cause() == Shortfall.Cause.THROUGHPUT).isEmpty()
                || row.smallest.equals(row.top.size())) {
            return whole;
        }
        Size middle = new Size(row.smallest
                .plus(row.top.size())
                .bytes()
                .dividedBy(Rational.of(2))
                .floor());
        return rateShortfall(new Row(row.smallest, network.at(middle, row.top.controls())))
                .or(() -> rateShortfall(new Row(middle.plus(Size.ofBytes(1)), row.top)));
    }
}
