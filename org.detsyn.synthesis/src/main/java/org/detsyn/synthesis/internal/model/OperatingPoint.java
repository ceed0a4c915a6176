package org.detsyn.synthesis.internal.model;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.path.DelayRange;
import org.detsyn.kernel.internal.path.Hop;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.kernel.internal.queue.Slotted;

/**
 * One size under one configuration, as the kernel sees it.
 *
 * @param occupancy the share of the medium that one tenant takes
 */
public record OperatingPoint(Size size, Map<String, Quantity> controls, List<Hop> hops, Rational occupancy) {
    /** The bytes allocated in each grant of the first slotted queue; zero if there is none. */
    public Size grant() {
        return slotted()
                .findFirst()
                .map(server -> server.grant().plus(server.overhead()))
                .orElse(Size.ZERO);
    }

    /** The offered load over the rate reserved for it. Where none is reserved, over the rate that it takes on the line. */
    public Rational efficiency(Flow flow, Size offered) {
        return slotted()
                .findFirst()
                .map(server -> grant().signum() <= 0
                        ? Rational.ZERO
                        : flow.load(offered).ratioTo(grant().per(meanPeriod(server))))
                .orElseGet(() -> size.ratioTo(hops.get(0).arrival()));
    }

    /** Whether every grant ends before the next begins, and all tenants' grants fit on the medium. */
    public boolean fits(Rational tenants) {
        return slotted().allMatch(Slotted::fits) && occupancy.times(tenants).compareTo(Rational.ONE) <= 0;
    }

    /** The long-run payload rate that the slowest hop guarantees, to arrivals as small as {@code smallest}. */
    public Rate throughput(Size smallest) {
        return hops.stream()
                .map(hop -> hop.server().guaranteedRate().times(smallest.ratioTo(hop.arrival())))
                .reduce(Rate::min)
                .orElseThrow();
    }

    /** The delays outside the queues. */
    public DelayRange fixed() {
        return hops.stream().map(Hop::after).reduce(DelayRange.NONE, DelayRange::plus);
    }

    public boolean isStable(Flow flow) {
        return !flow.load(size).exceeds(throughput(size));
    }

    /** Whether an arrival takes, at every hop, no greater share of the service than it does at {@code other}. */
    public boolean isAsRoomyAs(OperatingPoint other) {
        return IntStream.range(0, hops.size())
                .allMatch(index -> arrivalsPerSecond(index).compareTo(other.arrivalsPerSecond(index)) >= 0);
    }

    /** Whether the bound of {@code other} covers this point: at no hop is it larger, slower served or longer delayed. */
    public boolean isCoveredBy(OperatingPoint other) {
        return rhythm().equals(other.rhythm())
                && IntStream.range(0, hops.size()).allMatch(index -> {
                    Hop own = hops.get(index);
                    Hop covering = other.hops.get(index);
                    return !own.arrival().exceeds(covering.arrival())
                            && !own.after().most().exceeds(covering.after().most())
                            && !covering.server()
                                    .guaranteedRate()
                                    .exceeds(own.server().guaranteedRate());
                });
    }

    /**
     * The hops, each grant with the largest overhead that it has here or at any of the others. Where their frames differ,
     * one may not fit where another would, and that can waste the largest.
     */
    public List<Hop> hopsLosingAsMuchAs(List<OperatingPoint> others) {
        return IntStream.range(0, hops.size())
                .mapToObj(index -> {
                    Hop hop = hops.get(index);
                    if (!(hop.server() instanceof Slotted own)) {
                        return hop;
                    }
                    List<Hop> all =
                            others.stream().map(other -> other.hops.get(index)).toList();
                    List<Size> frames = all.stream()
                            .flatMap(each -> each.frame().stream())
                            .distinct()
                            .toList();
                    Size most = Stream.concat(
                                    all.stream().map(each -> ((Slotted) each.server()).overhead()),
                                    frames.size() > 1 ? frames.stream() : Stream.empty())
                            .reduce(own.overhead(), Size::max);
                    return new Hop(
                            hop.arrival(),
                            hop.frame(),
                            own.withGrant(own.grant().plus(own.overhead()).minus(most), most),
                            hop.after());
                })
                .toList();
    }

    /** When the grants fall. A control that follows the size must leave this alone. */
    public List<List<Time>> rhythm() {
        return slotted()
                .map(server -> Stream.concat(Stream.of(server.period()), server.starts().stream())
                        .toList())
                .toList();
    }

    static Time meanPeriod(Slotted server) {
        return server.period().times(Rational.of(1, server.starts().size()));
    }

    private Rational arrivalsPerSecond(int index) {
        Hop hop = hops.get(index);
        return hop.server()
                .guaranteedRate()
                .bytesPerSecond()
                .dividedBy(hop.arrival().bytes());
    }

    private Stream<Slotted> slotted() {
        return hops.stream().map(Hop::server).filter(Slotted.class::isInstance).map(Slotted.class::cast);
    }
}
