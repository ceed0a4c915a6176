package org.detsyn.kernel.internal.queue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.kernel.internal.curve.Curve;
import org.detsyn.kernel.internal.curve.Segment;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/**
 * Grants that repeat. An arrival exactly at a grant's start misses it. Every bound is infinite if the grant is not
 * positive or does not {@link #fits fit}.
 *
 * @param grant what each grant is sure to carry
 * @param overhead what each grant holds beyond that, which may be lost or may carry data
 * @param starts when each grant starts within the period; empty for one grant a period
 * @param lineRate ignored by the edge form
 * @param coding ignored by all but the gated form
 */
public record Slotted(
        Form form, Size grant, Size overhead, Time period, List<Time> starts, Rate lineRate, Optional<Coding> coding)
        implements Server {
    private static final int MAX_STARTS = 2000;

    public Slotted {
        if (period.signum() <= 0 || overhead.signum() < 0) {
            throw new BadInputException("the period of the grants must be positive, and their overhead not negative");
        }
        if (form != Form.EDGE && lineRate.signum() <= 0) {
            throw new BadInputException("the window and gated forms need a positive lineRate");
        }
        starts = starts.isEmpty() ? List.of(Time.ZERO) : checked(starts, period);
        coding = form == Form.GATED ? coding : Optional.empty();
    }

    /** One grant a period, with no overhead and no coding. */
    public Slotted(Form form, Size grant, Time period, Rate lineRate) {
        this(form, grant, Size.ZERO, period, List.of(), lineRate, Optional.empty());
    }

    private static List<Time> checked(List<Time> starts, Time period) {
        if (starts.size() > MAX_STARTS) {
            throw new BadInputException("a period may hold " + MAX_STARTS + " grants, but has " + starts.size());
        }
        TreeSet<Time> sorted = new TreeSet<>(starts);
        if (sorted.size() < starts.size() || sorted.first().signum() < 0 || !period.exceeds(sorted.last())) {
            throw new BadInputException("the starts of the grants must differ, and lie from zero to below the period");
        }
        return List.copyOf(sorted);
    }

    public Slotted withGrant(Size net, Size otherOverhead) {
        return new Slotted(form, net, otherOverhead, period, starts, lineRate, coding);
    }

    public Slotted withCoding(Optional<Coding> other) {
        return new Slotted(form, grant, overhead, period, starts, lineRate, other);
    }

    /** The same grants, each drained in an instant. */
    public Slotted asEdge() {
        return new Slotted(Form.EDGE, grant, overhead, period, starts, lineRate, coding);
    }

    /** Whether each grant is over when the next one starts. */
    public boolean fits() {
        return form == Form.EDGE
                || !duration().exceeds(starts.size() == 1 ? period : spacing().shortest(Rational.ONE));
    }

    /** How long one grant holds the line. */
    public Time duration() {
        Size whole = grant.plus(overhead);
        return form == Form.EDGE
                ? Time.ZERO
                : coding.map(code -> code.burst(whole)).orElse(whole).at(lineRate);
    }

    @Override
    public Bound<Time> delay(Arrivals arrivals) {
        if (arrivals.size().signum() == 0) {
            return Bound.of(Time.ZERO);
        }
        return new Bound<>(beat(arrivals).map(Beat::delay));
    }

    @Override
    public Optional<WorstArrival> worstArrival(Arrivals arrivals) {
        if (arrivals.size().signum() == 0) {
            return Optional.of(new WorstArrival(0, BigInteger.ZERO));
        }
        return beat(arrivals).map(Beat::worstArrival);
    }

    @Override
    public Bound<Size> backlog(Arrivals arrivals) {
        if (arrivals.size().signum() == 0) {
            return Bound.of(Size.ZERO);
        }
        return new Bound<>(beat(arrivals).map(Beat::backlog));
    }

    @Override
    public Size backlog(TokenBucket traffic) {
        return traffic.mostWithin(latency());
    }

    /** At best the arrival just catches a grant, and none of the overhead is lost. */
    @Override
    public Time leastDelay(Size size) {
        Size whole = grant.plus(overhead);
        if (size.signum() <= 0 || whole.signum() <= 0) {
            return Time.ZERO;
        }
        Rational full = size.ratioTo(whole).ceil().minus(Rational.ONE);
        Size rest = size.minus(whole.times(full));
        Size sent = coding.map(code -> code.sentBy(rest, whole)).orElse(rest);
        return spacing().shortest(full).plus(form == Form.EDGE ? Time.ZERO : sent.at(lineRate));
    }

    @Override
    public Rate guaranteedRate() {
        return serves() ? grant.times(starts.size()).per(period) : Rate.ZERO;
    }

    @Override
    public Rate queueRate() {
        return guaranteedRate();
    }

    @Override
    public Time latency() {
        Grid grid = Grid.of(this, Grid.WHOLE);
        Staircase stairs = Staircase.of(this, grid);
        Rational highest = stairs.treads().stream()
                .map(stairs::height)
                .reduce(Rational::max)
                .orElseThrow();
        return grid.time(highest.dividedBy(stairs.capacity()));
    }

    @Override
    public Curve curve() {
        Grid grid = Grid.of(this, Grid.WHOLE);
        Staircase stairs = Staircase.of(this, grid);
        Rational slope = grid.time(stairs.slope()).seconds().times(grid.unitsPerByte());
        List<Segment> timeOfBytes = stairs.treads().stream()
                .map(tread -> new Segment(
                        grid.size(tread.offset()).bytes(),
                        grid.time(tread.time()).seconds(),
                        slope))
                .toList();
        return Curve.periodic(timeOfBytes, grid.size(stairs.capacity()).bytes(), period.seconds())
                .inverse();
    }

    /** The times from each grant's start to the next one's. */
    Gaps spacing() {
        List<Time> gaps = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            Time next =
                    i + 1 < starts.size() ? starts.get(i + 1) : starts.get(0).plus(period);
            gaps.add(next.minus(starts.get(i)));
        }
        return new Gaps(gaps);
    }

    private boolean serves() {
        return grant.signum() > 0 && fits();
    }

    /** Empty if the queue is unstable. */
    private Optional<Beat> beat(Arrivals arrivals) {
        return serves() ? Optional.of(new Beat(arrivals, this)).filter(Beat::isStable) : Optional.empty();
    }
}
